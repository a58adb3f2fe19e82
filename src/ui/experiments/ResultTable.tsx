import type { ReactNode } from 'react';
import type { Cell, Summary, Unit } from '../../experiments/summary';
import { experimentText } from '../../i18n/experiments';
import { useNumbers, useText } from '../common/hooks';
import { useSeconds } from './parts';

interface Props {
  summary: Summary;
  formatGap: (gap: number) => string;
  toneOf?: (row: number) => string;
}

export function ResultTable({ summary, formatGap, toneOf = () => 'tone-ink' }: Props): ReactNode {
  const { nameHeading, columns, rows } = summary;
  const { whole, real, percent } = useNumbers();
  const formats: Record<Unit, (value: number) => string> = {
    count: whole,
    number: real,
    share: percent,
    gap: formatGap,
    seconds: useSeconds(),
    temperature: (value) => real(Number(value.toPrecision(2))),
  };
  const write = (cell: Cell, unit: Unit): string => {
    if (cell === null) return '—';
    if (typeof cell === 'number') return formats[unit](cell);
    const ends = cell.map(formats[unit]);
    if (unit === 'temperature') return [...new Set(ends)].join(' → ');
    return `${ends[0].replace(/\s?%$/, '')}–${ends[1]}`;
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a phone, so the keyboard must reach it
    <section className="result-table scrolls" tabIndex={0} aria-label={useText(experimentText).summary}>
      <table>
        <thead>
          <tr>
            <th>{nameHeading}</th>
            {columns.map(({ heading, fields }) => (
              <th key={fields[0]}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells }, row) => (
            <tr key={name}>
              <th scope="row" className={toneOf(row)}>
                {name}
              </th>
              {columns.map(({ unit, fields }, k) => (
                <td key={fields[0]}>{write(cells[k], unit)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
