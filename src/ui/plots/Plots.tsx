import { minIndex } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { type PointerEvent, type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { HistoryPoint } from '../../anneal/run/history';
import { plotText } from '../../i18n/plots';
import { preferences } from '../../state/preferences';
import { BottomAxis } from '../common/axes';
import { useDocument, useNumbers, useRem, useRun, useSession, useSize, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';
import { AcceptanceStrip, acceptanceAt, ChangeMarks, type Strip, TemperatureStrip } from './strips';
import { ValueStrip } from './ValueStrip';

function Readout({ history, index }: { history: readonly HistoryPoint[]; index: number }): ReactNode {
  const t = useText(plotText);
  const { whole, real, percent } = useNumbers();
  const { step, value, best, temperature } = history[index];
  const { symbol } = useCriterion();
  const share = acceptanceAt(history, index);
  const facts = [
    [t.step, whole(step)],
    [symbol, whole(value)],
    [t.best, whole(best)],
    ['T', real(temperature)],
    [t.accepted, share === null ? '—' : percent(share)],
  ];
  return (
    <dl className="facts">
      {facts.map(([name, said]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{said}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The value, the temperature and uphill acceptance over one step axis. Dragging on it rewinds. */
export function Plots(): ReactNode {
  const { run, comparisons } = useSession();
  const t = useText(plotText);
  const { whole, compact } = useNumbers();
  const { symbol, criterion } = useCriterion();
  const { setup, snapshot, ahead, reference } = useRun((state) => state);
  const changes = useDocument((document) => document.changes);
  const { descent, pins } = useStore(comparisons.store);
  const logarithmic = useStore(preferences, (state) => state.logTemperature);
  const [ref, size] = useSize();
  const rem = useRem();
  const [hoverX, setHoverX] = useState<number | null>(null);

  const history = snapshot?.history ?? [];
  const known = ahead ?? history;
  const step = snapshot?.step ?? 0;
  const furthest = known.at(-1)?.step ?? 0;
  const planned = setup.plan.steps * 2 ** Math.max(0, Math.ceil(Math.log2(furthest / setup.plan.steps)));
  const lastStep = Math.max(planned, ...pins.map((pin) => pin.history[pin.history.length - 1].step));
  const labelsWidth = criterion.hard ? 7.2 : descent === 'off' ? 5 : 6.4;
  const x = scaleLinear([0, lastStep], [4.2 * rem, size.width - labelsWidth * rem]).clamp(true);

  const title = 1.7 * rem;
  const bottom = size.height - 1.5 * rem;
  const small = Math.max(1.2 * rem, (bottom - 3 * title) * 0.19);
  const strip = (top: number, end: number): Strip => ({ x, top, bottom: end, rem });
  const acceptance = strip(bottom - small, bottom);
  const temperature = strip(acceptance.top - title - small, acceptance.top - title);
  const value = strip(1.2 * rem, temperature.top - title);

  const pointerX = (event: PointerEvent): number =>
    event.clientX - event.currentTarget.getBoundingClientRect().left;
  const seek = (to: number): void => {
    if (furthest > 0) run.seek(Math.max(0, Math.min(furthest, Math.round(to))));
  };
  const hovered =
    hoverX !== null && furthest > 0 && hoverX < x(furthest) + rem
      ? minIndex(known, (point) => Math.abs(x(point.step) - hoverX))
      : -1;
  const hoveredX = hovered < 0 ? 0 : x(known[hovered].step);
  const keyTargets: Record<string, number> = {
    ArrowDown: step - lastStep / 50,
    ArrowUp: step + lastStep / 50,
    Home: 0,
    End: furthest,
  };

  return (
    <div
      className={furthest > 0 ? 'chart plots scrubbable' : 'chart plots'}
      ref={ref}
      role="slider"
      tabIndex={0}
      aria-label={t.description(symbol)}
      aria-valuemin={0}
      aria-valuemax={furthest}
      aria-valuenow={step}
      aria-valuetext={
        snapshot
          ? t.summary(
              whole(step),
              `${symbol} ${whole(snapshot.value)}`,
              whole(snapshot.best),
              `${t.reference[reference.kind]} ${whole(reference.value)}`,
            )
          : t.notStarted
      }
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        // A finger may be starting to scroll the page.
        if (event.pointerType !== 'touch' && event.button === 0) seek(x.invert(pointerX(event)));
      }}
      onPointerMove={(event) => {
        setHoverX(pointerX(event));
        const sideways =
          event.pointerType !== 'touch' || Math.abs(event.movementX) > Math.abs(event.movementY);
        if (event.buttons === 1 && sideways && event.currentTarget.hasPointerCapture(event.pointerId))
          seek(x.invert(pointerX(event)));
      }}
      onPointerLeave={() => setHoverX(null)}
      onKeyDown={(event) => {
        if (!(event.key in keyTargets)) return;
        event.preventDefault();
        seek(keyTargets[event.key]);
      }}
    >
      <svg {...size} data-figure="plots" aria-hidden>
        <ValueStrip
          strip={value}
          history={history}
          ahead={ahead}
          descent={Array.isArray(descent) ? descent : null}
          pins={pins}
          reference={reference}
          longestFirst={setup.longestFirst?.value ?? null}
          start={setup.startValue}
        />
        <TemperatureStrip
          strip={temperature}
          plan={setup.plan}
          changes={changes}
          step={step}
          logarithmic={logarithmic}
        />
        <AcceptanceStrip strip={acceptance} history={history} />
        <ChangeMarks
          strip={strip(value.top, bottom)}
          changes={changes}
          labelY={temperature.top - 0.35 * rem}
        />
        <BottomAxis
          scale={x}
          ticks={x.ticks(size.width / (8 * rem)).filter(Number.isInteger)}
          format={lastStep >= 1e6 ? compact : whole}
          rem={rem}
          y={bottom}
          label={t.step}
        />
        {ahead && (
          <line className="curve thin tone-ink" x1={x(step)} x2={x(step)} y1={value.top} y2={bottom} />
        )}
        {hovered >= 0 && (
          <line
            className="curve thin faint tone-ink"
            x1={hoveredX}
            x2={hoveredX}
            y1={value.top}
            y2={bottom}
          />
        )}
      </svg>
      {hovered >= 0 && (
        <div
          className="tooltip"
          style={
            hoveredX < size.width / 2
              ? { top: rem, left: hoveredX + rem }
              : { top: rem, right: size.width - hoveredX + rem }
          }
        >
          <Readout history={known} index={hovered} />
          <p className="hint">{t.scrubHint}</p>
        </div>
      )}
    </div>
  );
}
