import type { ReactNode } from 'react';
import type { Range } from '../../anneal/settings';
import { type CompareSetup, type Entry, MOST_AXIS_VALUES, methodOf } from '../../experiments/setups';
import { experimentText } from '../../i18n/experiments';
import { settingsText } from '../../i18n/settings';
import { type Size, useLanguage, useNumbers, useRem, useSize, useText } from '../common/hooks';
import { TextField, useNumberReader } from '../common/NumberField';
import { textWidth } from '../common/text-width';
import { drawSheet } from '../figures/draw';
import { PAPER } from '../figures/paper';
import { INNER_WIDTH, Sheet } from '../figures/Sheet';
import { downloadFigure, PICTURE_FORMATS } from '../files/figures';

export interface Canvas extends Size {
  rem: number;
}

interface FigureProps {
  /** Also the name of the saved file. */
  name: string;
  title: string;
  /** In rem. */
  height: number;
  /** A line above the drawing, which is saved with it. */
  caption?: string;
  /** True if there is something to focus inside. */
  interactive?: boolean;
  children: (canvas: Canvas) => ReactNode;
}

/** In rem. */
const CAPTION_HEIGHT = 1.5;
const LINE_HEIGHT = 1.2;

/** A caption that is too wide breaks after its comma. */
function captionLines(caption: string, width: number, rem: number): string[] {
  return textWidth(caption, rem) > width ? caption.replace(', ', ',\n').split('\n') : [caption];
}

export function Figure({ name, title, height, caption, interactive, children }: FigureProps): ReactNode {
  const [ref, size] = useSize();
  const rem = useRem();
  const lines = caption ? captionLines(caption, size.width, rem) : [];
  const top = lines.length && CAPTION_HEIGHT + (lines.length - 1) * LINE_HEIGHT;
  return (
    <figure>
      <figcaption className="row">
        <h3>{title}</h3>
        <span className="push">
          {PICTURE_FORMATS.map((format) => (
            <button
              key={format}
              type="button"
              className="small quiet"
              aria-label={`${title}: ${format.toUpperCase()}`}
              onClick={() =>
                downloadFigure(
                  drawSheet(
                    <Sheet name={name} title={title} subtitle={caption ?? ''} height={height * PAPER.rem}>
                      {children({ width: INNER_WIDTH, height: height * PAPER.rem, rem: PAPER.rem })}
                    </Sheet>,
                  ),
                  format,
                )
              }
            >
              {format.toUpperCase()}
            </button>
          ))}
        </span>
      </figcaption>
      <div className="chart" ref={ref} style={{ height: `calc(var(--own-height, 1) * ${height + top}rem)` }}>
        <svg {...size} data-figure={name} role={interactive ? 'group' : 'img'} aria-label={title}>
          {lines.map((text, k) => (
            <text key={text} y={(0.95 + k * LINE_HEIGHT) * rem}>
              {text}
            </text>
          ))}
          <g transform={`translate(0,${top * rem})`}>
            {children({ width: size.width, height: size.height - top * rem, rem })}
          </g>
        </svg>
      </div>
    </figure>
  );
}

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
  const { units } = useText(experimentText);
  const { real } = useNumbers();
  return (seconds) => (seconds < 1 ? `${real(seconds * 1000)} ${units.ms}` : `${real(seconds)} ${units.s}`);
}

/** A name for each entry of a comparison; those that would share one are numbered. */
export function useEntryNames({ entries, question }: CompareSetup): string[] {
  const { laws } = useText(settingsText);
  const t = useText(experimentText);
  const { real } = useNumbers();
  const nameOf = (entry: Entry): string => {
    const method = methodOf(entry);
    const isOnly = entries.filter((other) => methodOf(other) === method).length === 1;
    if (method === 'descent' || method === 'restarts') return t[method];
    if (method === 'constant' && entry.t0 !== null && (question || !isOnly))
      return t.constantAt(real(entry.t0));
    return method === 'annealing' && question && isOnly ? t.annealing : laws[entry.law];
  };
  const names = entries.map(nameOf);
  return names.map((name, k) => {
    const count = names.slice(0, k + 1).filter((other) => other === name).length;
    return count === 1 ? name : `${name} ${/\d$/.test(name) ? `(${count})` : count}`;
  });
}

const TONES = ['accent', '1', '2', '3', '4', '0', '5'];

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
