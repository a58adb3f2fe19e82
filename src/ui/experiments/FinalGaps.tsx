import { max } from 'd3-array';
import { type ReactNode, useState } from 'react';
import { finished, type Trials } from '../../experiments/measure';
import type { Design } from '../../experiments/trials';
import { experimentText } from '../../i18n/experiments';
import { inBoth } from '../../i18n/language';
import { notify } from '../../state/notices';
import { hashOf } from '../../state/route';
import { BottomAxis, spaced } from '../common/axes';
import { finestGap, gapScale } from '../common/gap-scale';
import { useNumbers, useSession, useText } from '../common/hooks';
import { arrowTarget, Figure, toneOf } from './parts';

const LANE = 3.2;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A dot for every run. The dots are one stop for Tab, and arrows move among them. */
export function FinalGaps({
  design,
  trials,
  names,
}: {
  design: Design;
  trials: Trials;
  names: string[];
}): ReactNode {
  const { documents } = useSession();
  const t = useText(experimentText);
  const { percent, whole } = useNumbers();
  const [pointed, setPointed] = useState<string | null>(null);
  const all = trials.flatMap(finished);
  const lanes = trials.map((runs) =>
    runs
      .flatMap((trial, run) =>
        trial && trial !== 'crashed' ? { ...trial, seed: design.seeds[run], run } : [],
      )
      .sort((a, b) => a.gap - b.gap),
  );
  const firstLane = lanes.findIndex((dots) => dots.length > 0);
  const open = (group: number, seed: number, said: string): void => {
    documents.replace({ ...design.groups[group], seed, schedule: null, changes: [] }, { example: true });
    notify({ topic: 'opened', tone: 'news', message: inBoth(experimentText, (words) => words.opened(said)) });
    location.hash = hashOf({ page: 'workbench', link: null });
  };
  return (
    <div>
      <Figure name="final-gaps" title={t.finalGaps} height={LANE * names.length + 1.8} interactive>
        {({ width, height, rem }) => {
          const left = (Math.max(...names.map(({ length }) => length)) * 0.52 + 2) * rem;
          const { scale, ticks } = gapScale(
            finestGap(all[0].optimum),
            1.2 * (max(all, ({ gap }) => gap) ?? 0),
            [left, width - rem],
          );
          const marks = ticks.length > 2 ? ticks : scale.ticks(4);
          return (
            <>
              <BottomAxis
                scale={scale}
                ticks={spaced(marks, scale, 3.5 * rem)}
                format={percent}
                rem={rem}
                y={height - 1.6 * rem}
                label={t.gap}
              />
              {lanes.map((dots, group) => (
                <g
                  key={names[group]}
                  className={toneOf(group)}
                  transform={`translate(0,${(group + 0.5) * LANE * rem})`}
                >
                  <text className="end-label" dy="0.33em">
                    {names[group]}
                  </text>
                  <line className="curve thin faint tone-soft" x1={left} x2={width - rem} />
                  {dots.map(({ gap, seed, best, run }, k) => {
                    const said = t.runSaid(names[group], seed, whole(best), percent(gap));
                    return (
                      // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
                      <circle
                        key={seed}
                        className="solid run-dot"
                        role="button"
                        tabIndex={group === firstLane && k === 0 ? 0 : -1}
                        data-dot={`${k},${group}`}
                        aria-label={said}
                        // Many runs end on the same K2, so they are scattered a little.
                        cx={scale(gap) + (((run * Math.SQRT2) % 1) - 0.5) * 0.7 * rem}
                        cy={(((run * GOLDEN) % 1) - 0.5) * (LANE - 0.9) * rem}
                        r={0.25 * rem}
                        onPointerEnter={() => setPointed(said)}
                        onPointerLeave={() => setPointed(null)}
                        onFocus={() => setPointed(said)}
                        onBlur={() => setPointed(null)}
                        onClick={() => open(group, seed, said)}
                        onKeyDown={(event) => {
                          const target = arrowTarget(event.key, [k, group], dots.length, lanes.length);
                          if (target)
                            event.currentTarget.ownerSVGElement
                              ?.querySelector<SVGElement>(`[data-dot="${target}"]`)
                              ?.focus();
                          else if (event.key === 'Enter' || event.key === ' ') open(group, seed, said);
                          else return;
                          event.preventDefault();
                        }}
                      />
                    );
                  })}
                </g>
              ))}
            </>
          );
        }}
      </Figure>
      <p className="hint readout">{pointed ?? t.clickARun}</p>
    </div>
  );
}
