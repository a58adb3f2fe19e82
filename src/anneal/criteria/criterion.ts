import type { Move } from '../schedule/moves';

/** What the annealer minimises. It watches one working schedule. */
export interface Criterion {
  /** Reads the whole schedule afresh and returns its value. */
  evaluate(): number;
  /** The change that a move would bring, without making it. */
  delta(move: Move): number;
  /** Catches up with a move that has just been made. */
  follow(move: Move): void;
}
