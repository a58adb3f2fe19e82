import type { ReactNode } from 'react';
import { experimentText } from '../../i18n/experiments';
import { useText } from '../common/hooks';

interface Props {
  headings: readonly string[];
  rows: readonly { name: string; tone?: string; cells: readonly string[] }[];
}

export function ResultTable({ headings, rows }: Props): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a phone, so the keyboard must reach it
    <section className="result-table scrolls" tabIndex={0} aria-label={useText(experimentText).summary}>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, tone = 'tone-ink', cells }) => (
            <tr key={name}>
              <th scope="row" className={tone}>
                {name}
              </th>
              {headings.slice(1).map((heading, k) => (
                <td key={heading}>{cells[k]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
