import { max, mean, range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import { type ReactNode, useState } from 'react';
import { CRITERIA } from '../../anneal/criteria/criteria';
import type { Search } from '../../experiments/parallel';
import { experimentText } from '../../i18n/experiments';
import type { ParallelResults as Results } from '../../state/experiments';
import { BottomAxis, LeftAxis, spaced } from '../common/axes';
import { Select } from '../common/controls';
import { useNumbers, useText } from '../common/hooks';
import { type GapView, useGapView } from './gaps';
import { Figure, toneOf, useSeconds } from './parts';
import { ResultTable } from './ResultTable';

const gapOf = ({ gap }: Search): number => gap;

function Rounds({ search: { rounds, annealers }, gaps }: { search: Search; gaps: GapView }): ReactNode {
  const t = useText(experimentText);
  return (
    <Figure name="parallel-rounds" title={t.roundsTitle} caption={gaps.caption} height={14}>
      {({ width, height, rem }) => {
        const x = scaleLinear([0, rounds.length], [3.8 * rem, width - 0.5 * rem]);
        const { scale: y, ticks } = gaps.axis(Math.max(...rounds[0].curves.flat()), [
          height - 1.6 * rem,
          0.5 * rem,
        ]);
        const path = line().digits(1);
        const curveOf = (annealer: number): string =>
          rounds
            .map(({ curves }, round) =>
              path(curves[annealer].map((value, k, all) => [x(round + k / (all.length - 1)), y(value)])),
            )
            .join('');
        return (
          <>
            <LeftAxis
              scale={y}
              ticks={ticks}
              format={gaps.format}
              rem={rem}
              left={x(0)}
              right={x(rounds.length)}
            />
            <BottomAxis
              scale={x}
              ticks={x.ticks(width / (5 * rem)).filter(Number.isInteger)}
              format={String}
              rem={rem}
              y={y(0)}
              label={t.round}
            />
            <path
              className="curve thin faint tone-soft"
              d={rounds.map((_, round) => `M${x(round + 1)},${y(0)}V${0.5 * rem}`).join('')}
            />
            {range(annealers).map((annealer) => (
              <path
                key={annealer}
                className={`curve thin ${toneOf(annealer)}`}
                data-annealer={annealer + 1}
                d={curveOf(annealer)}
              />
            ))}
            {range(rounds.length).map((round) => (
              <circle
                key={round}
                className="solid tone-ink"
                cx={x(round + 1)}
                cy={y(rounds[round].gap)}
                r={0.2 * rem}
              />
            ))}
          </>
        );
      }}
    </Figure>
  );
}

interface ScalingProps {
  name: string;
  title: string;
  caption: string;
  groups: Search[][];
  value: (search: Search) => number;
  format: (value: number) => string;
  /** The top of the axis when every value is 0. */
  emptyTop?: number;
  cores: number;
}

function Scaling({
  name,
  title,
  caption,
  groups,
  value,
  format,
  emptyTop = 0.01,
  cores,
}: ScalingProps): ReactNode {
  const t = useText(experimentText);
  const counts = groups.map(([{ annealers }]) => annealers);
  return (
    <Figure name={name} title={title} caption={caption} height={11}>
      {({ width, height, rem }) => {
        const x = scaleLinear([0, Math.max(...counts) * 1.05], [4.6 * rem, width - 3.5 * rem]);
        const y = scaleLinear(
          [0, max(groups.flat(), value) || emptyTop],
          [height - 1.6 * rem, 1.2 * rem],
        ).nice(4);
        const means = groups.map((searches, k): [number, number] => [
          x(counts[k]),
          y(mean(searches, value) ?? 0),
        ]);
        const axis = Object.assign((count: number) => x(count), { range: () => [x(0), width] });
        return (
          <>
            <LeftAxis scale={y} ticks={y.ticks(4)} format={format} rem={rem} left={x(0)} right={width} />
            <BottomAxis
              scale={axis}
              ticks={spaced(counts, x, 1.3 * rem)}
              format={String}
              rem={rem}
              y={y(0)}
              label="Nproc"
            />
            {cores < Math.max(...counts) && (
              <g className="tone-soft" transform={`translate(${x(cores)},0)`}>
                <line className="curve thin dashed" y1={0} y2={y(0)} />
                <text x={0.3 * rem} y={0.8 * rem}>
                  {t.cores(cores)}
                </text>
              </g>
            )}
            <path className="curve tone-accent" d={line()(means) ?? ''} />
            {groups.flat().map((search) => (
              <circle
                key={`${search.annealers} ${search.seed}`}
                className="solid faint tone-ink"
                cx={x(search.annealers)}
                cy={y(value(search))}
                r={0.2 * rem}
              />
            ))}
            {means.map(([cx, cy]) => (
              <circle key={cx} className="solid tone-accent" cx={cx} cy={cy} r={0.28 * rem} />
            ))}
          </>
        );
      }}
    </Figure>
  );
}

/** At least one search must have begun. */
export function ParallelResults({ design, searches, cores }: Results & { cores: number }): ReactNode {
  const t = useText(experimentText);
  const { real, whole } = useNumbers();
  const { criterion } = design.settings;
  const gaps = useGapView(criterion, searches[0].landmarks);
  const time = useSeconds();
  const [chosen, setChosen] = useState('');
  const begun = new Map(
    searches
      .filter(({ rounds }) => rounds.length > 0)
      .map((search) => [t.searchName(search.annealers, search.seed), search]),
  );
  const shownName = begun.has(chosen) ? chosen : [...begun.keys()].at(-1);
  const shown = begun.get(shownName ?? '');
  const groups = design.annealers
    .map((count) => searches.filter(({ annealers, status }) => annealers === count && status === 'done'))
    .filter(({ length }) => length > 0);
  const rows = groups.map((group) => ({
    name: `${group[0].annealers}${group[0].annealers > cores ? ` (${t.overCores})` : ''}`,
    cells: [
      whole(group.length),
      real(mean(group, ({ rounds }) => rounds.length) ?? 0),
      time(mean(group, ({ seconds }) => seconds) ?? 0),
      gaps.format(mean(group, gapOf) ?? 0),
    ],
  }));
  return (
    <>
      {groups.length > 0 && (
        <>
          <ResultTable
            headings={['Nproc', t.runs, t.meanRounds, t.metrics.seconds, t.metrics.gap]}
            rows={rows}
          />
          <div className="figure-pair">
            <Scaling
              name="parallel-time"
              title={t.metrics.seconds}
              caption={t.timeOfASearch}
              groups={groups}
              value={({ seconds }) => seconds}
              format={time}
              cores={cores}
            />
            <Scaling
              name="parallel-gap"
              title={t.metrics.gap}
              groups={groups}
              value={gapOf}
              format={gaps.format}
              caption={gaps.caption}
              emptyTop={CRITERIA[criterion].gapUnit === 'time' ? 1 : undefined}
              cores={cores}
            />
          </div>
        </>
      )}
      {shown && shownName && (
        <div>
          <Rounds search={shown} gaps={gaps} />
          <div className="row">
            <Select
              label={t.searchShown}
              hideLabel
              value={shownName}
              options={[...begun.keys()]}
              names={Object.fromEntries([...begun.keys()].map((name) => [name, name]))}
              onChange={setChosen}
            />
            <p className="hint">{t.roundsHint}</p>
          </div>
        </div>
      )}
    </>
  );
}
