import { isWithin, type Range } from '../anneal/settings';

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function refuse(name: string, fault: string): never {
  throw new RangeError(`solve: ${name} ${fault}`);
}

function refuseType(name: string, value: unknown, wanted: string): never {
  throw new TypeError(`solve: ${name} is ${shown(value)}. Give ${wanted}.`);
}

export function asNumber(name: string, value: unknown, range: Range): number {
  const wanted = `a ${range.whole ? 'whole ' : ''}number from ${range.min} to ${range.max}`;
  if (typeof value !== 'number') return refuseType(name, value, wanted);
  return isWithin(value, range) ? value : refuse(name, `is ${value}. Give ${wanted}.`);
}

export function asBoolean(name: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuseType(name, value, 'true or false');
}

export function asChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  return (
    choices.find((choice) => choice === value) ??
    refuse(name, `is ${shown(value)}. Choose from: ${choices.join(', ')}.`)
  );
}

/** A copy, so that nothing that is remembered about it goes stale when the caller changes theirs. */
export function asList(name: string, value: unknown): unknown[] {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isList ? Array.from(value as ArrayLike<unknown>) : refuseType(name, value, 'an array');
}

/** The fields that are not undefined. With `known`, any other field is refused as a likely slip. */
export function asFields(name: string, value: unknown, known?: readonly string[]): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return refuseType(name, value, 'an object');
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  const stranger = known && fields.find(([key]) => !known.includes(key));
  if (stranger) refuse(`${name}.${stranger[0]}`, `is unknown. Choose from: ${known.join(', ')}.`);
  return Object.fromEntries(fields);
}
