import type { Tally } from '../run/tally';
import { RANGES, type Settings } from '../settings';
import { lawTemperature, ROUNDING } from './laws';
import type { Plan } from './plan';

export type StopReason = 'temperature' | 'stall' | 'steps' | 'optimum';

export class StopRules {
  /** The value at which to stop; −∞ unless the user asked to stop at the optimum, for which a bound stands in. */
  readonly target: number;
  private readonly plan: Plan;
  private readonly stepLimit: number;
  private readonly stall: number;
  private readonly threshold: number;

  constructor(settings: Settings, plan: Plan, optimum: () => number) {
    this.plan = plan;
    this.target = settings.stopAtOptimum ? optimum() : -Infinity;
    this.stepLimit = settings.stopAtSteps ? plan.steps : Infinity;
    this.stall = settings.stopOnStall ? settings.stall : Infinity;
    // A run that starts at or below the threshold, as descent does, never falls to it.
    const falls = settings.stopWhenCold && lawTemperature(plan, 0) > plan.tMin * ROUNDING;
    this.threshold = falls ? plan.tMin * ROUNDING : -Infinity;
  }

  /** The threshold watches the law, so a quench by hand does not end the run. */
  reason({ step, best, bestAt }: Tally): StopReason | null {
    if (best <= this.target) return 'optimum';
    if (step >= this.stepLimit) return 'steps';
    if (lawTemperature(this.plan, step) <= this.threshold) return 'temperature';
    return step - bestAt >= this.stall ? 'stall' : null;
  }

  endIsCertain(): boolean {
    const coolsInTime = lawTemperature(this.plan, RANGES.steps.max) <= this.threshold;
    return coolsInTime || Number.isFinite(this.stepLimit) || Number.isFinite(this.stall);
  }

  /** The first step at which a rule that counts steps could fire. */
  nextCheck({ bestAt }: Tally): number {
    return Math.min(this.stepLimit, bestAt + this.stall);
  }
}
