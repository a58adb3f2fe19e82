import type { Durations } from '../../../model/instance';
import { EXCHANGE, INSERT, type Move } from '../../schedule/moves';
import type { WorkingSchedule } from '../../schedule/working-schedule';
import type { Tracker } from '../criterion';
import { Greatest } from './greatest';

/** Where a spread begins: at time 0, at the end of the lightest row, or at the first completion. */
export type Origin = 'zero' | 'least-load' | 'first-completion';

/**
 * Tracks the greatest load less an origin. One class serves all such criteria, because V8 inlines
 * the loop's call to `delta` only while it has met a few classes there.
 */
export class SpreadTracker implements Tracker {
  private readonly schedule: WorkingSchedule;
  /** Durations by job number. Job 0, the end of an empty row, never completes. */
  private readonly p: Float64Array;
  private readonly loads: Greatest;
  /** Each row's origin, negated, so that the least is the greatest. */
  private readonly origins: Greatest;
  private readonly byLoad: boolean;
  private readonly byFirstJob: boolean;

  constructor(schedule: WorkingSchedule, durations: Durations, origin: Origin) {
    this.schedule = schedule;
    this.p = new Float64Array(durations.length + 1).fill(Infinity);
    this.p.set(durations, 1);
    this.loads = new Greatest(schedule.m);
    this.origins = new Greatest(schedule.m);
    this.byLoad = origin === 'least-load';
    this.byFirstJob = origin === 'first-completion';
  }

  evaluate(): number {
    const { loads, origins } = this;
    const { m, length } = this.schedule;
    for (let row = 0; row < m; row++) {
      loads.values[row] = 0;
      for (let rank = 1; rank <= length[row]; rank++) loads.values[row] += this.durationAt(row, rank);
      origins.values[row] = -this.originOf(row);
    }
    loads.recount();
    origins.recount();
    return loads.value + origins.value;
  }

  delta(move: Move): number {
    const { kind, row, rank, toRow, toRank } = move;
    const { length } = this.schedule;
    // Only a move at the front of a row can change the first completion.
    const early =
      this.byFirstJob && (rank === length[row] || toRank === length[toRow]) ? this.firstJobsDelta(move) : 0;
    if (row === toRow) return early;
    const { loads, origins, p, schedule } = this;
    const moved = p[schedule.jobAt(row, rank)] - (kind === EXCHANGE ? p[schedule.jobAt(toRow, toRank)] : 0);
    const load = loads.values[row] - moved;
    const toLoad = loads.values[toRow] + moved;
    const late = loads.after(row, load, toRow, toLoad) - loads.value;
    return late + (this.byLoad ? origins.after(row, -load, toRow, -toLoad) - origins.value : early);
  }

  follow(move: Move): void {
    const { kind, row, rank, toRow } = move;
    const { loads, origins, p, schedule } = this;
    const landing = move.landing();
    if (row !== toRow) {
      const moved =
        p[schedule.jobAt(toRow, landing)] - (kind === EXCHANGE ? p[schedule.jobAt(row, rank)] : 0);
      loads.set(toRow, loads.values[toRow] + moved);
      loads.set(row, loads.values[row] - moved);
    }
    if (this.byLoad) {
      origins.set(row, -loads.values[row]);
      origins.set(toRow, -loads.values[toRow]);
    } else if (this.byFirstJob && (rank >= schedule.length[row] || landing === schedule.length[toRow])) {
      origins.set(row, -this.originOf(row));
      origins.set(toRow, -this.originOf(toRow));
    }
  }

  private durationAt(row: number, rank: number): number {
    return this.p[this.schedule.jobAt(row, rank)];
  }

  private originOf(row: number): number {
    if (this.byFirstJob) return this.durationAt(row, this.schedule.length[row]);
    return this.byLoad ? this.loads.values[row] : 0;
  }

  /** How much earlier the first completion would be. */
  private firstJobsDelta(move: Move): number {
    const { kind, row, rank, toRow, toRank } = move;
    const { length } = this.schedule;
    const fromFront = rank === length[row];
    const toFront = toRank === length[toRow];
    if (move.isIdle()) return 0;
    const { origins } = this;
    // The job that takes the first one's place: the next in its row, or the one that it trades with.
    const successor = kind === INSERT ? this.durationAt(row, rank - 1) : this.durationAt(toRow, toRank);
    const first = fromFront ? -successor : origins.values[row];
    const toFirst = toFront ? -this.durationAt(row, rank) : origins.values[toRow];
    if (row !== toRow) return origins.after(row, first, toRow, toFirst) - origins.value;
    const only = fromFront ? first : toFirst;
    return origins.after(row, only, row, only) - origins.value;
  }
}
