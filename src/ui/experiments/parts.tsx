import type { ReactNode } from 'react';
import type { Range } from '../../anneal/settings';
import { type CompareSetup, MOST_AXIS_VALUES } from '../../experiments/setups';
import { experimentText } from '../../i18n/experiments';
import { useLanguage, useText } from '../common/hooks';
import { TextField, useNumberReader } from '../common/NumberField';
import { entryNames, secondsFormat } from './wording';

interface ListFieldProps {
  label: string;
  range: Range;
  values: readonly number[];
  onChange: (values: number[]) => void;
}

/** The values along one axis, in ascending order. */
export function ListField({ label, range, values, onChange }: ListFieldProps): ReactNode {
  const t = useText(experimentText);
  const { read, write, complaint } = useNumberReader();
  const decimalCommas = useLanguage() === 'ru' && !range.whole;
  const accept = (text: string): string | undefined => {
    const items = text.split(decimalCommas ? /,?[\s;]+/ : /[\s;,]+/).filter(Boolean);
    const bad = items.find((item) => Number.isNaN(read(item, range)));
    if (bad !== undefined) return `${t.badItem(bad)} ${complaint(range)}`;
    const numbers = [...new Set(items.map((item) => read(item, range)))].sort((a, b) => a - b);
    if (numbers.length === 0 || numbers.length > MOST_AXIS_VALUES) return t.listLength(MOST_AXIS_VALUES);
    onChange(numbers);
  };
  return (
    <TextField label={label} shown={values.map(write).join(decimalCommas ? '; ' : ', ')} onAccept={accept} />
  );
}

export function useSeconds(): (seconds: number) => string {
  return secondsFormat(useLanguage());
}

export function useEntryNames(setup: CompareSetup): string[] {
  return entryNames(setup, useLanguage());
}

const TONES = ['accent', '1', '2', '3', '4', '0', '5'];

export const TONE_COUNT = TONES.length;

export function toneOf(index: number): string {
  return `tone-${TONES[index % TONES.length]}`;
}

/** Moves along a grid of `columns` × `rows` with the arrow keys; null for any other key. */
export function arrowTarget(
  key: string,
  [column, row]: readonly [number, number],
  columns: number,
  rows: number,
): [number, number] | null {
  if (!key.startsWith('Arrow')) return null;
  const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));
  return [
    within(column + Number(key === 'ArrowRight') - Number(key === 'ArrowLeft'), columns),
    within(row + Number(key === 'ArrowDown') - Number(key === 'ArrowUp'), rows),
  ];
}
