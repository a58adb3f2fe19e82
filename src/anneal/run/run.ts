import type { Annealer, AnnealerState, Observer } from '../annealer';
import { changesMade, type LiveChange, temperatureAt } from '../cooling/live-changes';
import { type Plan, planRun } from '../cooling/plan';
import { type StopReason, StopRules } from '../cooling/stop';
import { CRITERIA } from '../criteria/criteria';
import { findReference } from '../criteria/reference';
import type { Apply } from '../schedule/strict';
import type { RunInput } from '../settings';
import { assemble } from './assemble';
import { History, type HistoryPoint, type HistoryState } from './history';
import type { Tally } from './tally';
import { type Bins, Visits, type VisitsState } from './visits';

/** Something to run up to. */
export type RunEvent = 'uphill' | 'best';

export interface Checkpoint {
  annealer: AnnealerState;
  history: HistoryState;
  visits: VisitsState | undefined;
}

export interface RunOptions {
  /** Counts visits in these bins. */
  bins?: Bins | null;
  /** Replaces the way that moves are made, to show what strict mode catches. */
  apply?: Apply;
}

/** Keeps the loop's counter a small integer. */
const LONGEST_STRETCH = 2 ** 24;

/** A whole run: the loop under a cooling and stop rules. How it is cut into calls changes nothing. */
export class Run implements Observer {
  readonly input: RunInput;
  readonly plan: Plan;
  readonly annealer: Annealer;
  readonly tally: Tally;
  readonly visits: Visits | null;
  changes: readonly LiveChange[];
  readonly rules: StopRules;
  private readonly log: History;
  private awaited: RunEvent | null = null;

  constructor(input: RunInput, { bins, apply }: RunOptions = {}) {
    this.input = input;
    this.changes = input.changes ?? [];
    this.plan = planRun(input.instance, input.settings);
    this.rules = new StopRules(
      input.settings,
      this.plan,
      () => findReference(CRITERIA[input.settings.criterion], input.instance).value,
    );
    this.annealer = assemble(input, this, apply);
    this.tally = this.annealer.tally;
    this.log = new History(this.plan.steps, this.tally, this.temperature());
    this.visits = bins ? new Visits(bins, this.temperature()) : null;
  }

  /** The temperature of the step after `step`; by default, of the next one. */
  temperature(step = this.tally.step): number {
    return temperatureAt(this.plan, this.changes, step);
  }

  stopReason(): StopReason | null {
    return this.rules.reason(this.tally);
  }

  /** Goes on to step `limit`, to the end, or to the awaited event. True if it met the event. */
  advanceTo(limit: number, awaited: RunEvent | null = null): boolean {
    const { tally, log, visits } = this;
    this.awaited = awaited;
    while (tally.step < limit && this.stopReason() === null) {
      const temperature = this.temperature();
      visits?.noteTemperature(temperature, tally.step);
      const count = Math.min(Math.min(limit, this.nextBreak()) - tally.step, LONGEST_STRETCH);
      const halted = this.annealer.advance(count | 0, temperature);
      visits?.stay(tally.value, tally.step);
      if (tally.step === log.nextBoundary()) log.close(tally, temperature);
      if (halted) return awaited !== null;
    }
    return false;
  }

  valueChanged(delta: number): boolean {
    const { value, step, bestAt } = this.tally;
    this.log.see(value, delta, step);
    this.visits?.stay(value - delta, step - 1);
    if (bestAt === step) return this.awaited === 'best' || value <= this.rules.target;
    return delta > 0 && this.awaited === 'uphill';
  }

  history(): HistoryPoint[] {
    return this.log.read(this.tally, this.temperature(Math.max(0, this.tally.step - 1)));
  }

  save(): Checkpoint {
    return { annealer: this.annealer.save(), history: this.log.save(), visits: this.visits?.save() };
  }

  restore(state: Checkpoint): void {
    this.annealer.restore(state.annealer);
    this.log.restore(state.history);
    if (state.visits) this.visits?.restore(state.visits);
  }

  /** The next step at which anything outside the loop has something to do. */
  private nextBreak(): number {
    const { step } = this.tally;
    const nextLevel = step - (step % this.plan.hold) + this.plan.hold;
    const nextChange = this.changes[changesMade(this.changes, step)]?.step ?? Infinity;
    return Math.min(nextLevel, nextChange, this.log.nextBoundary(), this.rules.nextCheck(this.tally));
  }
}
