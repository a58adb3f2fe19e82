import { type LiveChange, withChange } from '../cooling/live-changes';
import type { Checkpoint, Run, RunEvent } from './run';

const CHECKPOINT_BYTES = 32 * 2 ** 20;
const BYTES_PER_JOB = 20;
const MOST_CHECKPOINTS = 64;

/** Lets a run go back to any step: it keeps evenly spaced checkpoints, and replays from one. */
export class Timeline {
  readonly run: Run;
  /** The latest step reached under the present live changes. */
  furthest = 0;
  private checkpoints: Checkpoint[];
  private interval: number;
  private readonly capacity: number;

  constructor(run: Run) {
    const { durations, m } = run.input.instance;
    const fitting = Math.floor(CHECKPOINT_BYTES / (BYTES_PER_JOB * (durations.length + m)));
    this.run = run;
    this.capacity = Math.max(4, Math.min(MOST_CHECKPOINTS, fitting));
    // They start close together and thin out, so that stepping back is quick early in a long run.
    this.interval = Math.max(1024, durations.length);
    this.checkpoints = [run.save()];
  }

  get checkpointCount(): number {
    return this.checkpoints.length;
  }

  /** As `Run.advanceTo`, keeping checkpoints on the way. */
  advanceTo(limit: number, awaited: RunEvent | null = null): boolean {
    const { run } = this;
    let met = false;
    while (!met && run.tally.step < limit && run.stopReason() === null) {
      const due = this.checkpoints.length * this.interval;
      met = run.advanceTo(Math.min(limit, due), awaited);
      if (run.tally.step === due) this.keepCheckpoint();
    }
    this.furthest = Math.max(this.furthest, run.tally.step);
    return met;
  }

  /**
   * Moves to the best place from which to advance to `step`. That is strictly before it, so that
   * the step itself is made again and can be explained.
   */
  approach(step: number): void {
    const index = Math.min(this.checkpoints.length - 1, Math.max(0, Math.ceil(step / this.interval) - 1));
    const now = this.run.tally.step;
    if (step < now || index * this.interval > now) this.run.restore(this.checkpoints[index]);
  }

  /** Changes the temperature from the present step on, and forgets the future that was. */
  change(change: Omit<LiveChange, 'step'>): void {
    const { step } = this.run.tally;
    this.run.changes = withChange(this.run.changes, { ...change, step });
    this.checkpoints.length = Math.min(this.checkpoints.length, Math.floor(step / this.interval) + 1);
    this.furthest = step;
  }

  private keepCheckpoint(): void {
    this.checkpoints.push(this.run.save());
    if (this.checkpoints.length <= this.capacity) return;
    this.checkpoints = this.checkpoints.filter((_, k) => k % 2 === 0);
    this.interval *= 2;
  }
}
