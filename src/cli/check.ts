import { parseArgs } from 'node:util';
import { CRITERIA } from '../anneal/criteria/criteria';
import { findReference } from '../anneal/criteria/reference';
import { readInput } from './input';
import { judgeSchedule, MOST_PRINTED, reportOn } from './judgement';
import { criterionOption, INPUT_OPTIONS } from './options';
import { print } from './print';
import { Refusal } from './usage';
import { nameOf, referenceFields } from './values';

export async function checkCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...INPUT_OPTIONS, schedule: { type: 'string' }, 'schedule-reading': { type: 'string' } },
  });
  const { schedule: path, 'schedule-reading': readingId } = values;
  if (path === undefined && readingId !== undefined)
    throw new Refusal('--schedule-reading says how to read a schedule. Name one with --schedule FILE.');
  if (path === '-' && positionals[0] === '-')
    throw new Refusal('Standard input can hold the instance or the schedule, not both. Put one in a file.');
  const input = await readInput(positionals, values);
  const { durations, ids, notes, layout, otherReadings } = input;
  const criterion = criterionOption(values.criterion, input.document?.settings.criterion);
  const checked = await judgeSchedule(input, criterion, { instancePath: positionals[0], path, readingId });
  const m = input.m ?? checked?.draft.length ?? null;
  if (m !== input.m) notes.push('M was taken from the number of rows in the schedule.');
  const instance = m === null ? null : { m, durations, ids };
  const reference = instance && findReference(CRITERIA[criterion], instance);
  const report = checked && instance && reference && reportOn(checked, { instance, criterion }, reference);
  notes.push(...(report?.notes ?? []));

  if (values.json) {
    const known =
      instance && reference
        ? referenceFields(criterion, instance, reference, report?.value)
        : { optimum: null, bound: null };
    await print(
      JSON.stringify({
        n: durations.length,
        m,
        durations,
        criterion,
        ...known,
        notes,
        layout,
        ...report?.fields,
      }),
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
    await print([...lines, ...(report?.lines ?? [])].join('\n'));
  }
  return checked && !checked.rows ? 1 : 0;
}
