import { type Cooling, lawTemperature } from './laws';

/** A hand on the temperature, in force once `step` steps are done and until the next change. */
export interface LiveChange {
  step: number;
  /** Null hands the temperature back to the cooling law. */
  temperature: number | null;
  /** Held, the temperature stays; otherwise it cools on and meets the law at the end of the run. */
  hold: boolean;
}

/** How many of the changes, which are in step order, have been made by this step. */
export function changesMade(changes: readonly LiveChange[], step: number): number {
  let low = 0;
  let high = changes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (changes[middle].step <= step) low = middle + 1;
    else high = middle;
  }
  return low;
}

function changeInForce(changes: readonly LiveChange[], step: number): LiveChange | undefined {
  const made = changesMade(changes, step);
  return made === 0 ? undefined : changes[made - 1];
}

export function isHeldAt(changes: readonly LiveChange[], step: number): boolean {
  return changeInForce(changes, step)?.hold ?? false;
}

/** A change made after rewinding replaces everything that came later. */
export function withChange(changes: readonly LiveChange[], change: LiveChange): LiveChange[] {
  return [...changes.filter(({ step }) => step < change.step), change];
}

export function temperatureAt(
  plan: Cooling & { steps: number },
  changes: readonly LiveChange[],
  step: number,
): number {
  const byLaw = lawTemperature(plan, step);
  const change = changeInForce(changes, step);
  if (!change || change.temperature === null) return byLaw;
  const ratio = change.temperature / lawTemperature(plan, change.step);
  if (change.hold || plan.law === 'constant' || ratio === 0 || !Number.isFinite(ratio))
    return change.temperature;
  // Measured from the start of the level, so that the temperature stays level within it.
  const elapsed = Math.max(0, step - (step % plan.hold) - change.step);
  const remaining = change.step < plan.steps ? Math.max(0, 1 - elapsed / (plan.steps - change.step)) : 1;
  return byLaw * ratio ** remaining;
}
