import { type Instance, LIMITS } from '../model/instance';
import type { Rows } from '../model/matrix';
import type { Law } from './cooling/laws';
import type { LiveChange } from './cooling/live-changes';
import { CRITERIA, type CriterionId } from './criteria/criteria';
import type { Criterion } from './criteria/criterion';
import { MOVE_NAMES, type MoveName, type MoveWeights } from './schedule/moves';

/** Raise this whenever a saved run would replay differently, be it only through a new default. See `replay.ts`. */
export const ENGINE_VERSION = 2;

export const STARTS = ['random', 'single', 'given'] as const;
export type Start = (typeof STARTS)[number];

/** A null number is chosen from the instance; see `planRun`. */
export interface Settings {
  criterion: CriterionId;
  law: Law;
  t0: number | null;
  /** Where the cooling is fitted to end, and the threshold of `stopWhenCold`. */
  tMin: number | null;
  /** The run's length: what the cooling is fitted to, and the limit of `stopAtSteps`. */
  steps: number | null;
  hold: number | null;
  alpha: number | null;
  beta: number | null;
  moves: MoveWeights;
  stopAtSteps: boolean;
  stopWhenCold: boolean;
  stopOnStall: boolean;
  /** Steps without a new best that count as a stall. */
  stall: number;
  stopAtOptimum: boolean;
  start: Start;
  strict: boolean;
  /** The default T₀ is high enough for the start to stay in disorder for a while: a run to be watched. */
  molten: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  criterion: 'k2',
  law: 'geometric',
  t0: null,
  tMin: null,
  steps: null,
  hold: null,
  alpha: null,
  beta: null,
  moves: CRITERIA.k2.moves,
  stopAtSteps: true,
  stopWhenCold: true,
  stopOnStall: false,
  stall: 100,
  stopAtOptimum: false,
  start: 'random',
  strict: false,
  molten: false,
};

export const DEFAULT_SEED = 1;

/** Everything that decides a run. */
export interface RunInput {
  instance: Instance;
  settings: Settings;
  seed: number;
  /** The start schedule when `settings.start` is "given". */
  schedule?: Rows | null;
  changes?: readonly LiveChange[];
}

export interface Range {
  min: number;
  max: number;
  whole: boolean;
}

const TEMPERATURE: Range = { min: 0, max: 1e18, whole: false };
const STEPS: Range = { min: 1, max: 1e12, whole: true };

export const RANGES = {
  t0: TEMPERATURE,
  tMin: TEMPERATURE,
  steps: STEPS,
  hold: STEPS,
  alpha: { min: 0, max: 1, whole: false },
  beta: TEMPERATURE,
  stall: STEPS,
  jobs: { min: 1, max: LIMITS.jobs, whole: true },
  processors: { min: 1, max: LIMITS.processors, whole: true },
  duration: { min: 1, max: Number.MAX_SAFE_INTEGER, whole: true },
  weight: { min: 0, max: 1e6, whole: false },
  seed: { min: 0, max: Number.MAX_SAFE_INTEGER, whole: true },
} as const satisfies Record<string, Range>;

export function isWithin(value: number, { min, max, whole }: Range): boolean {
  return value >= min && value <= max && (!whole || Number.isInteger(value));
}

/** Settings that are each in range, but make no sense together. */
export type SettingsConflict = 'no-moves' | 'ends-hotter';

export function findConflict({ moves, t0, tMin, law }: Settings): SettingsConflict | null {
  if (MOVE_NAMES.every((name) => moves[name] === 0)) return 'no-moves';
  const cools = law !== 'constant' && t0 !== null && t0 > 0;
  return cools && tMin !== null && tMin > t0 ? 'ends-hotter' : null;
}

/** The same settings under another criterion. Moves that were the old one's defaults become the new one's. */
export function withCriterion(settings: Settings, criterion: CriterionId): Settings {
  return {
    ...settings,
    criterion,
    moves: hasDefaultMoves(settings) ? CRITERIA[criterion].moves : settings.moves,
  };
}

/** The weight that a move gets when it is switched on. */
export function usualWeight(criterion: Criterion, move: MoveName): number {
  return criterion.moves[move] || 3;
}

export function hasDefaultMoves({ criterion, moves }: Settings): boolean {
  return MOVE_NAMES.every((name) => moves[name] === CRITERIA[criterion].moves[name]);
}

/** The same settings with the temperature at zero throughout. */
export function asDescent(settings: Settings): Settings {
  return { ...settings, law: 'constant', t0: 0 };
}
