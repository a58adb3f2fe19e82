import { createSchedule } from '../schedule/create';
import { applyMove, Move } from '../schedule/moves';
import type { Packed } from '../schedule/packed';
import type { WorkingSchedule } from '../schedule/working-schedule';

const FIELDS = 5;

/**
 * Remembers the best schedule without copying it at each improvement. It keeps a journal of the
 * moves made since, and undoes them on a copy only when asked or when the journal is full.
 */
export class BestKeeper {
  private readonly current: WorkingSchedule;
  private readonly copy: WorkingSchedule;
  private readonly journal: Int32Array;
  private readonly undo = new Move();
  private written = 0;
  private copied = true;

  constructor(current: WorkingSchedule) {
    this.current = current;
    this.copy = createSchedule(current.pack());
    this.journal = new Int32Array(FIELDS * Math.min(4096, 16 + current.n + current.m));
  }

  /** The current schedule is the new best. */
  improved(): void {
    this.written = 0;
    this.copied = false;
  }

  /** A move has been made that gave no new best. */
  moved(move: Move): void {
    if (this.copied) return;
    const { journal, written } = this;
    journal[written] = move.kind;
    journal[written + 1] = move.row;
    journal[written + 2] = move.rank;
    journal[written + 3] = move.toRow;
    journal[written + 4] = move.toRank;
    this.written += FIELDS;
    if (this.written === journal.length) this.makeCopy();
  }

  pack(): Packed {
    if (!this.copied) this.makeCopy();
    return this.copy.pack();
  }

  load(best: Packed): void {
    this.copy.load(best);
    this.copied = true;
  }

  private makeCopy(): void {
    const { journal, undo, copy } = this;
    copy.copyFrom(this.current);
    for (let k = this.written - FIELDS; k >= 0; k -= FIELDS) {
      undo.set(journal[k], journal[k + 1], journal[k + 2], journal[k + 3], journal[k + 4]);
      applyMove(copy, undo.invert());
    }
    this.copied = true;
  }
}
