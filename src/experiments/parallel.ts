import { CRITERIA, defaultsFor, type Problem } from '../anneal/criteria/criteria';
import type { Landmarks } from '../anneal/criteria/landmarks';
import { gapOf } from '../anneal/criteria/reference';
import { Random, STREAM } from '../anneal/random/random';
import { startRows } from '../anneal/schedule/start';
import { DEFAULT_SETTINGS, type Settings, withCriterion } from '../anneal/settings';
import type { Solution } from '../anneal/solve';
import type { Instance } from '../model/instance';
import type { Rows } from '../model/matrix';
import type { Pool } from '../worker/pool';
import { thin } from './measure';
import { modestSteps, type ParallelSetup } from './setups';
import { seedsFrom, uniformInstance } from './trials';

/** Bounds a search that keeps finding tiny improvements. */
export const MOST_ROUNDS = 200;
const POINTS_A_ROUND = 8;

export interface ParallelDesign {
  instance: Instance;
  /** Of one round. */
  settings: Settings & { steps: number; t0: number };
  annealers: number[];
  seeds: number[];
  patience: number;
}

export interface Round {
  /** For each annealer, its gap along the round. */
  curves: number[][];
  /** The gap of the schedule that goes on to the next round. */
  gap: number;
}

export interface Search {
  annealers: number;
  seed: number;
  rounds: Round[];
  best: number;
  /** Of the best schedule, whatever the criterion. */
  k2: number;
  landmarks: Landmarks;
  /** From the reference, in the criterion's unit. */
  gap: number;
  seconds: number;
  status: 'running' | 'done' | 'crashed';
  /** The baseline: one annealer, with the steps that all of them took together. */
  alone?: { steps: number; best: number; gap: number };
}

export function parallelDesign(
  setup: ParallelSetup,
  { instance: present, criterion }: Problem,
): ParallelDesign {
  const { m, durations } = setup.size ? uniformInstance(setup.size.n, setup.size.m, setup.seed) : present;
  const instance = { m, durations };
  const t0 = setup.t0 ?? defaultsFor(instance, criterion).hot;
  const settings = {
    ...withCriterion(DEFAULT_SETTINGS, criterion),
    start: 'given',
    t0,
    steps: setup.roundSteps ?? Math.ceil(modestSteps({ instance, criterion }) / 8),
  } as const;
  return {
    instance,
    settings,
    annealers: setup.annealers,
    seeds: seedsFrom(setup.seed, setup.runs),
    patience: setup.patience,
  };
}

/** Annealer k has the same seeds however many others run beside it. */
function seedsOfRound(random: Random, annealers: number): number[] {
  const first = Math.floor(random.unit() * 2 ** 32) * 64;
  return seedsFrom(first, annealers);
}

/** From the first annealer's start to the last one's end, which leaves out the exchange between rounds. */
function secondsOf(solutions: readonly Solution[]): number {
  const start = Math.min(...solutions.map(({ startedAt }) => startedAt));
  return Math.max(...solutions.map(({ startedAt, seconds }) => startedAt - start + seconds));
}

/** One search by several annealers that share their best after each round. It reports every round. */
export async function searchInParallel(
  { instance, settings, patience }: ParallelDesign,
  landmarks: Landmarks,
  annealers: number,
  seed: number,
  pool: Pool,
  report: (search: Search) => void,
): Promise<void> {
  const criterion = CRITERIA[settings.criterion];
  const gap = (value: number): number => gapOf(criterion, value, landmarks.reference);
  const resultOf = (rows: Rows): Pick<Search, 'best' | 'k2' | 'gap'> => {
    const best = criterion.value(rows, instance.durations);
    return { best, k2: CRITERIA.k2.value(rows, instance.durations), gap: gap(best) };
  };
  const random = new Random(seed, STREAM.parallel);
  let schedule = startRows({ instance, settings: DEFAULT_SETTINGS, seed });
  let search: Search = {
    annealers,
    seed,
    rounds: [],
    ...resultOf(schedule),
    landmarks,
    seconds: 0,
    status: 'running',
  };
  // Workers that are still starting would otherwise count towards the first round.
  await Promise.all(seedsFrom(0, annealers).map(() => pool.run('ready', () => null)));
  for (let fruitless = 0; search.status === 'running'; ) {
    const outcomes = await Promise.all(
      seedsOfRound(random, annealers).map((own) =>
        pool.run('solve', () => ({ instance, settings, schedule, seed: own })),
      ),
    );
    if (outcomes.some((outcome) => !outcome.ok && outcome.error === 'cancelled')) return;
    const solutions = outcomes.flatMap((outcome) => (outcome.ok ? outcome.value : []));
    if (solutions.length < annealers) return report({ ...search, status: 'crashed' });

    // A tie goes to the first annealer, not to the first to finish.
    const winner = solutions.reduce((best, solution) => (solution.best < best.best ? solution : best));
    fruitless = winner.best < search.best ? 0 : fruitless + 1;
    schedule = winner.rows;
    const curves = solutions.map(({ history }) =>
      thin(history, POINTS_A_ROUND).map(({ value }) => gap(value)),
    );
    const rounds = [...search.rounds, { curves, gap: gap(winner.best) }];
    const status = fruitless >= patience || rounds.length >= MOST_ROUNDS ? 'done' : 'running';
    search = {
      ...search,
      ...resultOf(schedule),
      rounds,
      seconds: search.seconds + secondsOf(solutions),
      status,
    };
    report(search);
  }
}

/** Adds a finished search's baseline: one ordinary run from the same start. A crash or Cancel leaves it out. */
export async function withBaseline(design: ParallelDesign, search: Search, pool: Pool): Promise<Search> {
  if (search.status !== 'done') return search;
  const { criterion, steps } = design.settings;
  const settings = {
    ...withCriterion(DEFAULT_SETTINGS, criterion),
    steps: search.annealers * search.rounds.length * steps,
    stopWhenCold: false,
  };
  const answer = await pool.run('measure', () => ({
    instance: design.instance,
    settings,
    seed: search.seed,
  }));
  if (!answer.ok) return search;
  const { best } = answer.value;
  const gap = gapOf(CRITERIA[criterion], best, search.landmarks.reference);
  return { ...search, alone: { steps: answer.value.steps, best, gap } };
}
