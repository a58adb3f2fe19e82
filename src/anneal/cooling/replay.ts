import { ENGINE_VERSION, type RunInput } from '../settings';
import { dropsToReach, planRun } from './plan';

export function isKnownEngine(engine: number): boolean {
  return engine === 1 || engine === ENGINE_VERSION;
}

/**
 * Whether the engine that stored a run may have played it otherwise. Engine 1 differs only in the
 * steps a level that it fits to a given α or β: it counts the drops to the end T with no tolerance.
 */
export function mayReplayDifferently(
  engine: number,
  { instance, settings }: Pick<RunInput, 'instance' | 'settings'>,
): boolean {
  if (engine !== 1) return !isKnownEngine(engine);
  const { law, alpha, beta } = settings;
  const rate = law === 'geometric' ? alpha : law === 'linear' ? beta : null;
  if (rate === null || settings.hold !== null || settings.t0 === 0) return false;
  const plan = planRun(instance, settings);
  const differs = (drops: number): boolean => Math.ceil(plan.steps / drops) !== plan.hold;
  const drops = dropsToReach(plan, plan.tMin, plan.steps);
  if (differs(drops)) return true;
  // All browsers agree on a square, and on the powers of a short binary fraction.
  const sameEverywhere = law === 'linear' || drops <= 2 || Number.isInteger(rate * 16);
  return !sameEverywhere && differs(dropsToReach(plan, plan.tMin * (1 - 1e-14), plan.steps));
}
