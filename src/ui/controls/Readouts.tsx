import type { ReactNode } from 'react';
import { stageText } from '../../i18n/stage';
import { gap } from '../../model/optimum';
import { useNumbers, useRun, useText } from '../common/hooks';
import { Thermostat } from './Thermostat';

interface FigureProps {
  label: string;
  value: number | undefined;
  testId: string;
  format: (value: number) => string;
  /** In characters, so that changing digits do not push the neighbours about. */
  width: number;
  note?: string;
}

function Figure({ label, value, testId, format, width, note }: FigureProps): ReactNode {
  return (
    <div className={`figure-${testId}`}>
      <dt>{label}</dt>
      <dd style={{ minWidth: `${width}ch` }}>
        <span data-testid={testId} data-value={value}>
          {value === undefined ? '—' : format(value)}
        </span>
        {note && <small>{note}</small>}
      </dd>
    </div>
  );
}

export function Readouts(): ReactNode {
  const t = useText(stageText);
  const { whole, real, percent } = useNumbers();
  const { setup, snapshot, timetable } = useRun((state) => state);
  const { optimum } = setup;
  const start = setup.startValue ?? undefined;
  const best = snapshot?.best ?? start;
  const width = whole(start ?? optimum).length;
  const note = best === undefined ? undefined : best === optimum ? '✓' : `+${percent(gap(best, optimum))}`;
  return (
    <div className="readouts">
      <dl className={width > 7 ? 'long' : undefined}>
        <Figure
          label={t.k2Now}
          value={snapshot?.value ?? start}
          testId="k2-current"
          format={whole}
          width={width}
        />
        <Figure label={t.best} value={best} testId="k2-best" format={whole} width={width + 4} note={note} />
        <Figure label={t.optimum} value={optimum} testId="k2-optimum" format={whole} width={0} />
        <Figure label={t.makespan} value={timetable?.makespan} testId="makespan" format={whole} width={0} />
        <Figure
          label={t.temperature}
          value={snapshot?.temperature ?? setup.temperature}
          testId="temperature"
          format={real}
          width={5}
        />
      </dl>
      <Thermostat />
    </div>
  );
}
