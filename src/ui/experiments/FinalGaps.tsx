import { max } from 'd3-array';
import { type ReactNode, useState } from 'react';
import { verdictOn } from '../../anneal/criteria/reference';
import { finished, type Trials } from '../../experiments/measure';
import type { Design } from '../../experiments/trials';
import { experimentGapText } from '../../i18n/experiment-gaps';
import { experimentText } from '../../i18n/experiments';
import { inBoth } from '../../i18n/language';
import { notify } from '../../state/notices';
import { hashOf } from '../../state/route';
import { BottomAxis, spaced } from '../common/axes';
import { useNumbers, useSession, useText } from '../common/hooks';
import type { GapView } from './gaps';
import { arrowTarget, Figure, toneOf } from './parts';

const LANE = 3.2;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A dot for every run. The dots are one stop for Tab, and arrows move among them. */
export function FinalGaps({
  design,
  trials,
  names,
  gaps,
}: {
  design: Design;
  trials: Trials;
  names: string[];
  gaps: GapView;
}): ReactNode {
  const { documents } = useSession();
  const t = useText(experimentText);
  const gapWords = useText(experimentGapText);
  const { whole } = useNumbers();
  const [pointed, setPointed] = useState<string | null>(null);
  const all = trials.flatMap(finished);
  const lanes = trials.map((runs) =>
    runs
      .flatMap((trial, run) =>
        trial && trial !== 'crashed' ? { ...trial, seed: design.seeds[run], run } : [],
      )
      .sort((a, b) => a.gap - b.gap),
  );
  const { longestFirst } = gaps;
  // In rem: room above the lanes for the name of the line.
  const top = longestFirst === null ? 0 : 1.1;
  const firstLane = lanes.findIndex((dots) => dots.length > 0);
  const open = (group: number, seed: number, said: string): void => {
    documents.replace({ ...design.groups[group], seed, schedule: null, changes: [] }, { example: true });
    notify({ topic: 'opened', tone: 'news', message: inBoth(experimentText, (words) => words.opened(said)) });
    location.hash = hashOf({ page: 'workbench', link: null });
  };
  return (
    <div>
      <Figure
        name="final-gaps"
        title={t.finalGaps}
        caption={gaps.caption}
        height={top + LANE * names.length + 1.8}
        interactive
      >
        {({ width, height, rem }) => {
          const left = (Math.max(...names.map(({ length }) => length)) * 0.52 + 2) * rem;
          const { scale, ticks } = gaps.axis(
            1.2 * Math.max(longestFirst ?? 0, max(all, ({ gap }) => gap) ?? 0),
            [left, width - rem],
          );
          const marks = ticks.length > 2 ? ticks : scale.ticks(4);
          return (
            <>
              <BottomAxis
                scale={scale}
                ticks={spaced(marks, scale, 3.5 * rem)}
                format={gaps.format}
                rem={rem}
                y={height - 1.6 * rem}
                label={t.gap}
              />
              {longestFirst !== null && (
                <g
                  className="tone-ink"
                  data-line="longest-first"
                  transform={`translate(${scale(longestFirst)},0)`}
                >
                  <line className="curve thin dashed" y1={top * rem} y2={height - 1.6 * rem} />
                  <text
                    className="end-label"
                    y={0.8 * rem}
                    textAnchor={scale(longestFirst) > width - 5 * rem ? 'end' : 'middle'}
                  >
                    {gapWords.longestFirst}
                  </text>
                </g>
              )}
              {lanes.map((dots, group) => (
                <g
                  key={names[group]}
                  className={toneOf(group)}
                  transform={`translate(0,${(top + (group + 0.5) * LANE) * rem})`}
                >
                  <text className="end-label" dy="0.33em">
                    {names[group]}
                  </text>
                  <line className="curve thin faint tone-soft" x1={left} x2={width - rem} />
                  {dots.map(({ gap, seed, best, landmarks, run }, k) => {
                    const standing = gapWords.standing[verdictOn(best, landmarks.reference)](
                      gaps.format(gap),
                    );
                    const said = t.runSaid(names[group], seed, `${gaps.symbol} ${whole(best)}`, standing);
                    return (
                      // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
                      <circle
                        key={seed}
                        className="solid run-dot"
                        role="button"
                        tabIndex={group === firstLane && k === 0 ? 0 : -1}
                        data-dot={`${k},${group}`}
                        aria-label={said}
                        // Many runs end on the same value, so they are scattered a little.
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
