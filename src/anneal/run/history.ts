import type { Tally } from './tally';

/** A stretch of steps that ends at `step`. The uphill counts run from the start of the run. */
export interface HistoryPoint {
  step: number;
  value: number;
  low: number;
  high: number;
  best: number;
  temperature: number;
  uphillTried: number;
  uphillAccepted: number;
  /** Of the value after each step of the stretch. */
  mean: number;
  variance: number;
}

export interface HistoryState {
  points: readonly HistoryPoint[];
  width: number;
  open: OpenBucket;
}

/** The sums are of the value less `origin`, which keeps their squares precise, up to the step `summedTo`. */
interface OpenBucket {
  low: number;
  high: number;
  origin: number;
  sum: number;
  squares: number;
  summedTo: number;
}

function openBucket({ value, step }: Tally): OpenBucket {
  return { low: value, high: value, origin: value, sum: 0, squares: 0, summedTo: step };
}

export const HISTORY_BUCKETS = 400;

/** The course of a run in a bounded number of min/max buckets, which widen if it overruns. */
export class History {
  private points: HistoryPoint[] = [];
  private width: number;
  private open: OpenBucket;

  constructor(plannedSteps: number, start: Tally, temperature: number) {
    this.width = Math.ceil(plannedSteps / HISTORY_BUCKETS);
    this.open = openBucket(start);
    this.points.push(this.point(start, temperature));
  }

  nextBoundary(): number {
    return this.points.length * this.width;
  }

  /** The value has changed by `delta` at this step. */
  see(value: number, delta: number, step: number): void {
    const { open } = this;
    const left = value - delta - open.origin;
    const stay = step - 1 - open.summedTo;
    open.sum += stay * left;
    open.squares += stay * left * left;
    open.summedTo = step - 1;
    if (value < open.low) open.low = value;
    if (value > open.high) open.high = value;
  }

  /** To be called at `nextBoundary`. */
  close(tally: Tally, temperature: number): void {
    this.points.push(this.point(tally, temperature));
    this.open = openBucket(tally);
    if (this.points.length > 2 * HISTORY_BUCKETS) this.mergePairs();
  }

  /** The closed buckets, and the open one up to now. */
  read(tally: Tally, temperature: number): HistoryPoint[] {
    const onBoundary = tally.step === this.nextBoundary() - this.width;
    return onBoundary ? [...this.points] : [...this.points, this.point(tally, temperature)];
  }

  save(): HistoryState {
    return { points: [...this.points], width: this.width, open: { ...this.open } };
  }

  restore(state: HistoryState): void {
    this.points = [...state.points];
    this.width = state.width;
    this.open = { ...state.open };
  }

  private point(
    { step, value, best, notUphill, invalid, uphillAccepted }: Tally,
    temperature: number,
  ): HistoryPoint {
    const uphillTried = step - notUphill - invalid;
    const { low, high, origin, sum, squares, summedTo } = this.open;
    const steps = Math.max(1, step - (this.points.at(-1)?.step ?? 0));
    const rest = (step - summedTo) * (value - origin);
    const offset = (sum + rest) / steps;
    const variance = Math.max(0, (squares + rest * (value - origin)) / steps - offset * offset);
    return {
      step,
      value,
      low,
      high,
      best,
      temperature,
      uphillTried,
      uphillAccepted,
      mean: origin + offset,
      variance,
    };
  }

  private mergePairs(): void {
    this.points = this.points.flatMap((point, k, all) => {
      if (k % 2 === 1) return [];
      const earlier = all[Math.max(0, k - 1)];
      return {
        ...point,
        low: Math.min(point.low, earlier.low),
        high: Math.max(point.high, earlier.high),
        mean: (point.mean + earlier.mean) / 2,
        variance: (point.variance + earlier.variance) / 2 + ((point.mean - earlier.mean) / 2) ** 2,
      };
    });
    this.width *= 2;
  }
}
