/** The running figures of a search. */
export class Tally {
  step = 0;
  value: number;
  best: number;
  /** The step that found `best`. */
  bestAt = 0;
  uphillAccepted = 0;
  /** Steps with Δ ≤ 0. They are counted instead of uphill ones, as they are the rare kind. */
  notUphill = 0;
  /** Candidates that strict mode turned away. */
  invalid = 0;

  constructor(value: number) {
    this.value = value;
    this.best = value;
  }
}
