import { parseArgs } from 'node:util';
import { readMatrix } from '../formats/import/matrix';
import { word } from '../i18n/language';
import { numbers } from '../i18n/numbers';
import { fromZeroText, violationText } from '../i18n/violations';
import { findProcessorsProblem } from '../model/instance';
import type { Draft } from '../model/matrix';
import { gap, optimalK2 } from '../model/optimum';
import { makespan, objectiveK2 } from '../model/times';
import { asRows, findViolations, looksNumberedFromZero, type Violation } from '../model/validity';
import { type Input, openFile, readInput, refuse } from './input';
import { INPUT_OPTIONS } from './options';
import { print } from './print';

const MOST_PRINTED = 30;

interface Verdict {
  valid: boolean;
  violations: (Violation & { message: string })[];
  k2?: number;
  makespan?: number;
  gap?: number;
}

async function readSchedule(path: string, m: number | null): Promise<Draft> {
  const file = await openFile(path);
  const matrix = readMatrix(
    file.kind === 'data' ? file.text : JSON.stringify(file.document.schedule ?? []),
    m,
  );
  if (!matrix.ok) return refuse(path, matrix.error);
  const problem = findProcessorsProblem(matrix.value.length);
  return problem ? refuse(path, problem) : matrix.value;
}

function judge(R: Draft, { durations }: Input, optimum: number): Verdict {
  const n = durations.length;
  const rows = asRows(R, n);
  if (!rows) {
    const violations = findViolations(R, n).map((violation) => ({
      ...violation,
      message: word(violationText.en, { ...violation, n }),
    }));
    return { valid: false, violations };
  }
  const k2 = objectiveK2(rows, durations);
  return { valid: true, violations: [], k2, makespan: makespan(rows, durations), gap: gap(k2, optimum) };
}

function verdictLines(verdict: Verdict): string[] {
  if (verdict.valid) {
    const distance = verdict.gap ? `${numbers.en.percent(verdict.gap)} above the optimum` : 'optimal';
    return [`The schedule is valid: K2 ${verdict.k2} (${distance}), makespan ${verdict.makespan}.`];
  }
  const more = verdict.violations.length - MOST_PRINTED;
  return [
    'The schedule is invalid:',
    ...verdict.violations
      .slice(0, MOST_PRINTED)
      .map(({ condition, message }) => `  ${condition}: ${message}`),
    ...(more > 0 ? [`  and ${more} more; --json lists them all`] : []),
  ];
}

export async function checkCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...INPUT_OPTIONS, schedule: { type: 'string' } },
  });
  const input = await readInput(positionals, values);
  const { durations, notes, layout, otherReadings } = input;
  const schedule =
    values.schedule === undefined ? input.document?.schedule : await readSchedule(values.schedule, input.m);
  if (schedule && input.m !== null && schedule.length > input.m)
    refuse(positionals[0], { code: 'matrix-rows', found: schedule.length, m: input.m });
  const m = input.m ?? schedule?.length ?? null;
  if (m !== input.m) notes.push('M was taken from the number of rows in the schedule.');
  const optimum = m === null ? null : optimalK2({ m, durations });
  const verdict = schedule && optimum !== null ? judge(schedule, input, optimum) : null;
  if (verdict && looksNumberedFromZero(verdict.violations, durations.length)) notes.push(fromZeroText.en);

  if (values.json)
    await print(JSON.stringify({ n: durations.length, m, durations, optimum, notes, layout, ...verdict }));
  else {
    const lines = [`Read as: ${layout}`];
    lines.push(`N = ${durations.length}, M = ${m ?? 'not given (add --processors M)'}`);
    lines.push(
      `Durations: ${durations.slice(0, MOST_PRINTED).join(', ')}${durations.length > MOST_PRINTED ? ', …' : ''}`,
    );
    if (optimum !== null) lines.push(`Optimal K2: ${optimum}`);
    for (const note of notes) lines.push(`Note: ${note}`);
    if (otherReadings.length > 0) lines.push(`Other readings, for --reading: ${otherReadings.join('; ')}`);
    if (verdict) lines.push(...verdictLines(verdict));
    await print(lines.join('\n'));
  }
  return verdict?.valid === false ? 1 : 0;
}
