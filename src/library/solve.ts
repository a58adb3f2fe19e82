import { LAWS } from '../anneal/cooling/laws';
import type { LiveChange } from '../anneal/cooling/live-changes';
import { CRITERIA, CRITERION_IDS } from '../anneal/criteria/criteria';
import { findReference, knownOptimum } from '../anneal/criteria/reference';
import { MOVE_NAMES, type MoveWeights } from '../anneal/schedule/moves';
import {
  DEFAULT_SEED,
  DEFAULT_SETTINGS,
  findConflict,
  RANGES,
  type Settings,
  STARTS,
} from '../anneal/settings';
import { type Solution, solve as solveTrusted } from '../anneal/solve';
import { word } from '../i18n/language';
import { problemText } from '../i18n/problems';
import { violationText } from '../i18n/violations';
import { findDurationsProblem, type Instance } from '../model/instance';
import type { Matrix, Rows } from '../model/matrix';
import { asRows, findViolations } from '../model/validity';
import { asBoolean, asChoice, asFields, asList, asNumber, refuse } from './arguments';

export interface SolveInput {
  instance: Instance;
  /** Whatever is left out takes its default. A move that `moves` leaves out is off. */
  settings?: Partial<Omit<Settings, 'moves'>> & { moves?: Partial<MoveWeights> };
  seed?: number;
  /** The start, with or without trailing zeros. It is used unless `settings.start` names another. */
  schedule?: Matrix | null;
  /** Changes of the temperature by hand, in step order. */
  changes?: readonly LiveChange[];
}

export interface JudgedSolution extends Solution {
  /** Null if it is unknown. */
  optimum: number | null;
  bound: number;
}

function checkInstance(value: unknown): Instance {
  const fields = asFields('instance', value);
  const durations = asList('instance.durations', fields.durations).map((duration, i) =>
    asNumber(`instance.durations[${i}]`, duration, RANGES.duration),
  );
  const problem = findDurationsProblem(durations);
  if (problem) refuse('instance.durations', `cannot be used. ${word(problemText.en, problem)}`);
  return { m: asNumber('instance.m', fields.m, RANGES.processors), durations };
}

function checkMoves(value: unknown): MoveWeights {
  const given = asFields('settings.moves', value, MOVE_NAMES);
  const [insert, swap, reverse, exchange] = MOVE_NAMES.map((name) =>
    asNumber(`settings.moves.${name}`, given[name] ?? 0, RANGES.weight),
  );
  return { insert, swap, reverse, exchange };
}

function checkSettings(value: unknown, hasSchedule: boolean): Settings {
  const given: Record<string, unknown> = {
    ...DEFAULT_SETTINGS,
    ...(hasSchedule && { start: 'given' }),
    ...asFields('settings', value ?? {}, Object.keys(DEFAULT_SETTINGS)),
  };
  const open = (name: keyof Settings & keyof typeof RANGES): number | null =>
    given[name] === null ? null : asNumber(`settings.${name}`, given[name], RANGES[name]);
  const flag = (name: keyof Settings): boolean => asBoolean(`settings.${name}`, given[name]);
  const criterion = asChoice('settings.criterion', given.criterion, CRITERION_IDS);
  const settings: Settings = {
    criterion,
    law: asChoice('settings.law', given.law, LAWS),
    t0: open('t0'),
    tMin: open('tMin'),
    steps: open('steps'),
    hold: open('hold'),
    alpha: open('alpha'),
    beta: open('beta'),
    // Moves that merely came along with DEFAULT_SETTINGS were not chosen for this criterion.
    moves: given.moves === DEFAULT_SETTINGS.moves ? CRITERIA[criterion].moves : checkMoves(given.moves),
    stopAtSteps: flag('stopAtSteps'),
    stopWhenCold: flag('stopWhenCold'),
    stopOnStall: flag('stopOnStall'),
    stall: asNumber('settings.stall', given.stall, RANGES.stall),
    stopAtOptimum: flag('stopAtOptimum'),
    start: asChoice('settings.start', given.start, STARTS),
    strict: flag('strict'),
    molten: flag('molten'),
  };
  const conflict = findConflict(settings);
  if (conflict === 'no-moves')
    refuse('settings.moves', 'gives every move the weight 0. Give one a weight above 0.');
  if (conflict === 'ends-hotter') refuse('settings.tMin', 'is above settings.t0. Lower tMin or raise t0.');
  return settings;
}

/** Rows that are left out at the end are idle processors. */
function checkSchedule(value: unknown, { m, durations }: Instance): Rows {
  const n = durations.length;
  const R = asList('schedule', value).map((row, k) =>
    asList(`schedule[${k}]`, row).map((cell, j) =>
      asNumber(`schedule[${k}][${j}]`, cell, { min: 0, max: n, whole: true }),
    ),
  );
  if (R.length > m)
    refuse('schedule', `has ${R.length} rows, but instance.m is ${m}. Give one row a processor.`);
  const rows = asRows(R, n);
  if (rows) return Array.from({ length: m }, (_, k) => rows[k] ?? []);
  const [first] = findViolations(R, n);
  return refuse('schedule', `breaks ${first.condition}. ${word(violationText.en, { ...first, n })}`);
}

function checkChanges(value: unknown): LiveChange[] {
  let earliest = 0;
  return asList('changes', value ?? []).map((change, k) => {
    const name = `changes[${k}]`;
    const fields = asFields(name, change);
    const step = asNumber(`${name}.step`, fields.step, { ...RANGES.seed, min: earliest });
    earliest = step + 1;
    return {
      step,
      temperature:
        fields.temperature === null ? null : asNumber(`${name}.temperature`, fields.temperature, RANGES.t0),
      hold: asBoolean(`${name}.hold`, fields.hold ?? false),
    };
  });
}

/** One annealing run. It throws a TypeError or a RangeError that names the argument at fault. */
export function solve(input: SolveInput): JudgedSolution {
  const given = asFields('its argument', input);
  const misplaced = Object.keys(given).find((key) => key in DEFAULT_SETTINGS);
  if (misplaced) refuse(misplaced, `is a setting. Give it as settings.${misplaced}.`);
  const instance = checkInstance(given.instance);
  const settings = checkSettings(given.settings, (given.schedule ?? null) !== null);
  const solution = solveTrusted({
    instance,
    settings,
    seed: asNumber('seed', given.seed ?? DEFAULT_SEED, RANGES.seed),
    schedule: settings.start === 'given' ? checkSchedule(given.schedule, instance) : null,
    changes: checkChanges(given.changes),
  });
  const criterion = CRITERIA[settings.criterion];
  const optimum = knownOptimum(findReference(criterion, instance), solution.best);
  return { ...solution, optimum, bound: criterion.bound(instance) };
}
