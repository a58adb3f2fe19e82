import { parseArgs } from 'node:util';
import { DEFAULT_SEED, DEFAULT_SETTINGS, RANGES } from '../anneal/settings';
import { solve, warmUp } from '../anneal/solve';
import { numbers } from '../i18n/numbers';
import { gap, optimalK2 } from '../model/optimum';
import { makespan } from '../model/times';
import { asRows } from '../model/validity';
import { readInput } from './input';
import { INPUT_OPTIONS, numberOption, SETTING_OPTIONS, settingsFrom } from './options';
import { print } from './print';
import { Refusal } from './usage';

const MOST_JOBS_PRINTED = 200;

function scheduleLines(rows: readonly (readonly number[])[], n: number): string[] {
  if (n > MOST_JOBS_PRINTED) return ['Add --json for the schedule.'];
  return rows.map((jobs, row) => `  processor ${row + 1}: ${jobs.join(' ')}`);
}

export async function solveCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...INPUT_OPTIONS, ...SETTING_OPTIONS, seed: { type: 'string' }, runs: { type: 'string' } },
  });
  const { m, durations, document, notes } = await readInput(positionals, values);
  if (m === null)
    throw new Refusal(`${positionals[0]} does not give the number of processors. Add --processors M.`);
  const instance = { m, durations };
  const settings = settingsFrom(values, document?.settings ?? DEFAULT_SETTINGS);
  const runs = numberOption('runs', values.runs, { min: 1, max: 1e6, whole: true }) ?? 1;
  const firstSeed =
    numberOption('seed', values.seed, { ...RANGES.seed, max: RANGES.seed.max - runs + 1 }) ??
    document?.seed ??
    DEFAULT_SEED;
  const schedule = document?.schedule ? asRows(document.schedule, durations.length) : null;
  if (document?.schedule && schedule?.length !== m) {
    console.error(
      `${positionals[0]}: its start schedule is invalid, or is not for M = ${m}. See anneal-lab check.`,
    );
    return 1;
  }
  for (const note of notes) console.error(`Note: ${note}`);

  const optimum = optimalK2(instance);
  const { whole, percent } = numbers.en;
  warmUp();
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const { best, final, rows, steps, seconds, stop } = solve({
      instance,
      settings,
      seed,
      schedule,
      changes: document?.changes,
    });
    const length = makespan(rows, durations);
    const distance =
      best === optimum ? 'optimal' : `${percent(gap(best, optimum))} above the optimum ${optimum}`;
    const lines = values.json
      ? [
          JSON.stringify({
            seed,
            k2: best,
            finalK2: final,
            optimum,
            makespan: length,
            steps,
            seconds,
            stop,
            rows,
          }),
        ]
      : [
          `seed ${seed}: K2 ${best} (${distance}), makespan ${length}, ${whole(steps)} steps in ${seconds.toFixed(3)} s, stop: ${stop}`,
          ...(runs === 1 ? scheduleLines(rows, durations.length) : []),
        ];
    if ((await print(lines.join('\n'))) === 'closed') break;
  }
  return 0;
}
