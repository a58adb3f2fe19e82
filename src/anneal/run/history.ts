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
}

export interface HistoryState {
  points: readonly HistoryPoint[];
  width: number;
  low: number;
  high: number;
}

export const HISTORY_BUCKETS = 400;

/** The course of a run in a bounded number of min/max buckets, which widen if it overruns. */
export class History {
  private points: HistoryPoint[] = [];
  private width: number;
  private low: number;
  private high: number;

  constructor(plannedSteps: number, start: Tally, temperature: number) {
    this.width = Math.ceil(plannedSteps / HISTORY_BUCKETS);
    this.low = start.value;
    this.high = start.value;
    this.points.push(this.point(start, temperature));
  }

  nextBoundary(): number {
    return this.points.length * this.width;
  }

  see(value: number): void {
    if (value < this.low) this.low = value;
    if (value > this.high) this.high = value;
  }

  /** To be called at `nextBoundary`. */
  close(tally: Tally, temperature: number): void {
    this.points.push(this.point(tally, temperature));
    this.low = tally.value;
    this.high = tally.value;
    if (this.points.length > 2 * HISTORY_BUCKETS) this.mergePairs();
  }

  /** The closed buckets, and the open one up to now. */
  read(tally: Tally, temperature: number): HistoryPoint[] {
    const onBoundary = tally.step === this.nextBoundary() - this.width;
    return onBoundary ? [...this.points] : [...this.points, this.point(tally, temperature)];
  }

  save(): HistoryState {
    return { points: [...this.points], width: this.width, low: this.low, high: this.high };
  }

  restore(state: HistoryState): void {
    this.points = [...state.points];
    this.width = state.width;
    this.low = state.low;
    this.high = state.high;
  }

  private point(
    { step, value, best, notUphill, invalid, uphillAccepted }: Tally,
    temperature: number,
  ): HistoryPoint {
    const uphillTried = step - notUphill - invalid;
    return { step, value, low: this.low, high: this.high, best, temperature, uphillTried, uphillAccepted };
  }

  private mergePairs(): void {
    this.points = this.points.flatMap((point, k, all) => {
      if (k % 2 === 1) return [];
      const earlier = all[Math.max(0, k - 1)];
      return { ...point, low: Math.min(point.low, earlier.low), high: Math.max(point.high, earlier.high) };
    });
    this.width *= 2;
  }
}
