import { parseArgs } from 'node:util';
import { CRITERIA } from '../anneal/criteria/criteria';
import { findReference } from '../anneal/criteria/reference';
import { DEFAULT_SEED, DEFAULT_SETTINGS, RANGES, withCriterion } from '../anneal/settings';
import { solve, warmUp } from '../anneal/solve';
import { numbers } from '../i18n/numbers';
import type { Rows } from '../model/matrix';
import { objectiveK2 } from '../model/times';
import { asRows } from '../model/validity';
import { readInput } from './input';
import { criterionOption, INPUT_OPTIONS, numberOption, SETTING_OPTIONS, settingsFrom } from './options';
import { print } from './print';
import { Refusal } from './usage';
import { describeValue, referenceFields, valueFields } from './values';

const MOST_JOBS_PRINTED = 200;

function scheduleLines(rows: Rows, n: number, ids?: readonly number[]): string[] {
  if (n > MOST_JOBS_PRINTED) return ['Add --json for the schedule.'];
  return rows.map(
    (jobs, row) => `  processor ${row + 1}: ${jobs.map((job) => ids?.[job - 1] ?? job).join(' ')}`,
  );
}

export async function solveCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...INPUT_OPTIONS, ...SETTING_OPTIONS, seed: { type: 'string' }, runs: { type: 'string' } },
  });
  const { m, durations, ids, document, notes } = await readInput(positionals, values);
  if (m === null)
    throw new Refusal(`${positionals[0]} does not give the number of processors. Add --processors M.`);
  const instance = { m, durations };
  const criterion = criterionOption(values.criterion, document?.settings.criterion);
  const settings = settingsFrom(values, withCriterion(document?.settings ?? DEFAULT_SETTINGS, criterion));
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
  if (ids)
    notes.push(
      values.json
        ? 'The jobs in "rows" are positions in the table, from 1, not the numbers of its id column.'
        : 'The jobs below are those of the id column. With --json they are positions in the table, from 1.',
    );
  for (const note of notes) console.error(`Note: ${note}`);

  const reference = findReference(CRITERIA[criterion], instance);
  const { whole } = numbers.en;
  warmUp(criterion);
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const { final, finalRows, rows, steps, seconds, stop } = solve({
      instance,
      settings,
      seed,
      schedule,
      changes: document?.changes,
    });
    const fields = valueFields(criterion, rows, instance);
    const { value, k2, makespan } = fields;
    const { optimum, bound } = referenceFields(criterion, instance, reference, value);
    const finalK2 = objectiveK2(finalRows, durations);
    const record = { seed, k2, finalK2, optimum, makespan, steps, seconds, stop, rows };
    const lines = values.json
      ? [JSON.stringify({ ...record, criterion, value, finalValue: final, bound })]
      : [
          `seed ${seed}: ${describeValue(criterion, fields, reference, true)}, ${whole(steps)} steps in ${seconds.toFixed(3)} s, stop: ${stop}`,
          ...(runs === 1 ? scheduleLines(rows, durations.length, ids) : []),
        ];
    if ((await print(lines.join('\n'))) === 'closed') break;
  }
  return 0;
}
