import type { Tracker } from './criteria/criterion';
import { BATCH, type Random, type RandomState } from './random/random';
import { BestKeeper } from './run/best-keeper';
import { Tally } from './run/tally';
import { Move } from './schedule/moves';
import type { Neighbourhood } from './schedule/neighbourhood';
import type { Packed } from './schedule/packed';
import type { Apply, CandidateCheck } from './schedule/strict';
import type { WorkingSchedule } from './schedule/working-schedule';

export interface Observer {
  /** Hears of every change of the value. Returning true halts the loop there. */
  valueChanged(delta: number): boolean;
}

export interface AnnealerParts {
  schedule: WorkingSchedule;
  neighbourhood: Neighbourhood;
  tracker: Tracker;
  random: Random;
  apply: Apply;
  /** Set in strict mode. */
  check: CandidateCheck | null;
  observer: Observer;
}

export interface AnnealerState {
  current: Packed;
  best: Packed;
  seats: Int32Array;
  random: RandomState;
  tally: Tally;
}

/** Random numbers for a step: three for the move, one for the verdict. */
const DRAWS = 4;

/** x²·exp(−x) is never above this, which settles most rejections without calling `exp`. */
const PEAK = 0.5414;

/** The Metropolis loop. It knows nothing of cooling, of stopping, or of what it minimises. */
export class Annealer {
  readonly parts: AnnealerParts;
  readonly best: BestKeeper;
  readonly tally: Tally;
  /** The latest step, kept so that it can be explained. */
  readonly last = { move: new Move(), delta: 0, draw: 0.5, valid: true, accepted: false };

  constructor(parts: AnnealerParts) {
    this.parts = parts;
    this.best = new BestKeeper(parts.schedule);
    this.tally = new Tally(parts.tracker.evaluate());
  }

  /** Makes `count` steps at one temperature. Returns true if it was asked to halt on the way. */
  advance(count: number, temperature: number): boolean {
    const { neighbourhood, tracker, check, random } = this.parts;
    const { last, tally } = this;
    const { move } = last;
    const numbers = random.batch;
    const hopeless = PEAK * temperature * temperature;
    for (let left = count; left > 0; ) {
      const first = random.next();
      const end = Math.min(BATCH, first + DRAWS * left);
      let at = first;
      let delta: number;
      let draw: number;
      let accepted: boolean;
      // On until a neighbour is accepted or the batch runs out. The schedule stands still meanwhile.
      // As a method of its own this loop may miss V8's inlining of its calls, and be a tenth slower.
      do {
        neighbourhood.draw(numbers, at, move);
        delta = tracker.delta(move);
        draw = numbers[(at + 3) | 0];
        at = (at + DRAWS) | 0;
        accepted =
          (check === null || this.validate(check)) &&
          draw * delta * Math.abs(delta) <= hopeless &&
          (delta <= 0 || draw < Math.exp(-delta / temperature));
      } while (!accepted && at < end);
      last.delta = delta;
      last.draw = draw;
      last.accepted = accepted;
      random.markUsed(at);
      const steps = ((at - first) / DRAWS) | 0;
      left -= steps;
      tally.step += steps;
      if (accepted && this.accept()) return true;
    }
    return false;
  }

  save(): AnnealerState {
    const { schedule, neighbourhood, random } = this.parts;
    return {
      current: schedule.pack(),
      best: this.best.pack(),
      seats: neighbourhood.seats.state.slice(),
      random: random.save(),
      tally: { ...this.tally },
    };
  }

  restore(state: AnnealerState): void {
    const { schedule, neighbourhood, tracker, random } = this.parts;
    schedule.load(state.current);
    tracker.evaluate();
    this.best.load(state.best);
    neighbourhood.seats.state.set(state.seats);
    random.restore(state.random);
    Object.assign(this.tally, state.tally);
  }

  private validate(check: CandidateCheck): boolean {
    this.last.valid = check.passes(this.last.move);
    if (!this.last.valid) this.tally.invalid++;
    return this.last.valid;
  }

  private accept(): boolean {
    const { schedule, neighbourhood, tracker, apply, observer } = this.parts;
    const { tally, last } = this;
    const { move, delta } = last;
    if (delta > 0) tally.uphillAccepted++;
    else tally.notUphill++;
    if (move.isIdle()) return false;
    apply(schedule, move);
    neighbourhood.follow(move);
    tracker.follow(move);
    tally.value += delta;
    if (tally.value < tally.best) {
      tally.best = tally.value;
      tally.bestAt = tally.step;
      this.best.improved();
    } else this.best.moved(move);
    return delta !== 0 && observer.valueChanged(delta);
  }
}
