/** Equal bins over the values that a criterion can take. */
export interface Bins {
  first: number;
  width: number;
  count: number;
}

export interface VisitsState {
  counts: Float64Array;
  /** Counting began at this step, and is complete up to `countedTo`. */
  since: number;
  countedTo: number;
  temperature: number;
}

/** Visits made at another temperature belong to another distribution. */
const TOLERATED_DRIFT = 0.15;

export function binOf({ first, width }: Bins, value: number): number {
  return Math.floor((value - first) / width);
}

/** How many steps the chain has spent at each value, at about the present temperature. */
export class Visits {
  private readonly bins: Bins;
  private state: VisitsState;

  constructor(bins: Bins, temperature: number) {
    this.bins = bins;
    this.state = { counts: new Float64Array(bins.count), since: 0, countedTo: 0, temperature };
  }

  /** The chain has stood at `value` since the last call, up to and including `step`. */
  stay(value: number, step: number): void {
    this.state.counts[binOf(this.bins, value)] += step - this.state.countedTo;
    this.state.countedTo = step;
  }

  noteTemperature(temperature: number, step: number): void {
    if (Math.abs(temperature - this.state.temperature) <= TOLERATED_DRIFT * this.state.temperature) return;
    this.state = { counts: this.state.counts.fill(0), since: step, countedTo: step, temperature };
  }

  save(): VisitsState {
    return { ...this.state, counts: this.state.counts.slice() };
  }

  restore(state: VisitsState): void {
    this.state = { ...state, counts: state.counts.slice() };
  }
}
