import { parseArgs } from 'node:util';
import { CRITERIA, type CriterionId, type Problem } from '../anneal/criteria/criteria';
import { findReference, type Reference, shareAbove } from '../anneal/criteria/reference';
import { readMatrix } from '../formats/import/matrix';
import { word } from '../i18n/language';
import { fromZeroText, violationText } from '../i18n/violations';
import { findProcessorsProblem } from '../model/instance';
import type { Draft } from '../model/matrix';
import { asRows, findViolations, looksNumberedFromZero, type Violation } from '../model/validity';
import { openFile, readInput, refuse } from './input';
import { criterionOption, INPUT_OPTIONS } from './options';
import { print } from './print';
import { describeValue, nameOf, referenceFields, valueFields } from './values';

const MOST_PRINTED = 30;

/** The JSON fields of a judged schedule. */
type Judgement =
  | { valid: false; violations: (Violation & { message: string })[] }
  | { valid: true; violations: []; value: number; k2: number; makespan: number; gap: number | null };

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

function judge(R: Draft, { instance, criterion }: Problem, reference: Reference): Judgement {
  const { durations } = instance;
  const n = durations.length;
  const rows = asRows(R, n);
  if (!rows) {
    const violations = findViolations(R, n).map((violation) => ({
      ...violation,
      message: word(violationText.en, { ...violation, n }),
    }));
    return { valid: false, violations };
  }
  const fields = valueFields(criterion, rows, instance);
  return { valid: true, violations: [], ...fields, gap: shareAbove(fields.value, reference) };
}

function verdictLines(verdict: Judgement, criterion: CriterionId, reference: Reference): string[] {
  if (verdict.valid)
    return [`The schedule is valid: ${describeValue(criterion, verdict, reference, false)}.`];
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
  const criterion = criterionOption(values.criterion, input.document?.settings.criterion);
  const instance = m === null ? null : { m, durations };
  const reference = instance && findReference(CRITERIA[criterion], instance);
  const verdict = schedule && instance && reference && judge(schedule, { instance, criterion }, reference);
  if (verdict && looksNumberedFromZero(verdict.violations, durations.length)) notes.push(fromZeroText.en);

  if (values.json) {
    const known =
      instance && reference
        ? referenceFields(criterion, instance, reference, verdict?.valid ? verdict.value : undefined)
        : { optimum: null, bound: null };
    await print(
      JSON.stringify({ n: durations.length, m, durations, criterion, ...known, notes, layout, ...verdict }),
    );
  } else {
    const lines = [`Read as: ${layout}`];
    lines.push(`N = ${durations.length}, M = ${m ?? 'not given (add --processors M)'}`);
    lines.push(
      `Durations: ${durations.slice(0, MOST_PRINTED).join(', ')}${durations.length > MOST_PRINTED ? ', …' : ''}`,
    );
    if (reference)
      lines.push(
        `${reference.kind === 'optimum' ? 'Optimal' : 'Lower bound of the'} ${nameOf(criterion)}: ${reference.value}`,
      );
    for (const note of notes) lines.push(`Note: ${note}`);
    if (otherReadings.length > 0) lines.push(`Other readings, for --reading: ${otherReadings.join('; ')}`);
    if (verdict && reference) lines.push(...verdictLines(verdict, criterion, reference));
    await print(lines.join('\n'));
  }
  return verdict?.valid === false ? 1 : 0;
}
