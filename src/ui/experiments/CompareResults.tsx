import { scaleLinear } from 'd3-scale';
import { area, line } from 'd3-shape';
import type { ReactNode } from 'react';
import { lawTemperature } from '../../anneal/cooling/laws';
import { planRun } from '../../anneal/cooling/plan';
import { finished, type Measured } from '../../experiments/measure';
import type { CompareSetup } from '../../experiments/setups';
import { type Quartiles, quartiles, wilsonInterval } from '../../experiments/statistics';
import { experimentGapText } from '../../i18n/experiment-gaps';
import { experimentText } from '../../i18n/experiments';
import type { TrialResults } from '../../state/experiments';
import { BottomAxis, EndLabels, LeftAxis } from '../common/axes';
import { useNumbers, useText } from '../common/hooks';
import { FinalGaps } from './FinalGaps';
import { type GapView, useGapView } from './gaps';
import { Figure, toneOf, useEntryNames, useSeconds } from './parts';
import { ResultTable } from './ResultTable';

type Band = (Quartiles & { step: number })[];

function bandOf(runs: readonly Measured[]): Band {
  return (
    runs[0]?.curve.steps.map((step, k) => ({ step, ...quartiles(runs.map(({ curve }) => curve.gaps[k])) })) ??
    []
  );
}

function Bands({ groups, names, gaps }: { groups: Measured[][]; names: string[]; gaps: GapView }): ReactNode {
  const t = useText(experimentText);
  const gapWords = useText(experimentGapText);
  const { compact } = useNumbers();
  const bands = groups.map(bandOf);
  const [{ steps }] = groups.flat();
  const { longestFirst } = gaps;
  const lines = longestFirst === null ? names : [...names, gapWords.longestFirst];
  return (
    <Figure
      name="gap-against-steps"
      title={t.bands}
      caption={gaps.caption}
      height={Math.max(20, 1.1 * lines.length + 4)}
    >
      {({ width, height, rem }) => {
        const x = scaleLinear(
          [0, steps],
          [3.6 * rem, width - (Math.max(...lines.map(({ length }) => length)) * 0.52 + 1) * rem],
        );
        const { scale: y, ticks } = gaps.axis(
          Math.max(longestFirst ?? 0, ...bands.map((band) => band[0]?.upper ?? 0)),
          [height - 1.6 * rem, 0.5 * rem],
        );
        const atStep = ({ step }: Band[number]): number => x(step);
        const middle = line(atStep, ({ median }) => y(median)).digits(1);
        const spread = area(
          atStep,
          ({ lower }) => y(lower),
          ({ upper }) => y(upper),
        ).digits(1);
        const labels = bands.flatMap((band, k) =>
          band.slice(-1).map(({ median }) => ({ text: names[k], y: y(median), className: toneOf(k) })),
        );
        if (longestFirst !== null)
          labels.push({ text: gapWords.longestFirst, y: y(longestFirst), className: 'tone-ink' });
        return (
          <>
            <LeftAxis scale={y} ticks={ticks} format={gaps.format} rem={rem} left={x(0)} right={x(steps)} />
            <BottomAxis
              scale={x}
              ticks={x.ticks(width / (8 * rem))}
              format={compact}
              rem={rem}
              y={y(0)}
              label={t.step}
            />
            {bands.map((band, k) => (
              <g key={names[k]} className={toneOf(k)}>
                <path className="band" d={spread(band) ?? ''} />
                <path className={k % 2 ? 'curve dashed' : 'curve'} d={middle(band) ?? ''} />
              </g>
            ))}
            {longestFirst !== null && (
              <line
                className="curve thin dashed tone-ink"
                data-line="longest-first"
                x1={x(0)}
                x2={x(steps)}
                y1={y(longestFirst)}
                y2={y(longestFirst)}
              />
            )}
            <EndLabels labels={labels} x={x(steps) + 0.5 * rem} rem={rem} />
          </>
        );
      }}
    </Figure>
  );
}

/** At least one run must have finished. */
export function CompareResults({ setup, design, trials }: TrialResults<CompareSetup>): ReactNode {
  const t = useText(experimentText);
  const gapWords = useText(experimentGapText);
  const { percent, whole, real } = useNumbers();
  const time = useSeconds();
  const names = useEntryNames(setup.entries);
  const groups = trials.map(finished);
  const [{ landmarks }] = groups.flat();
  const gaps = useGapView(design.criterion, landmarks);
  const cells = (runs: Measured[]): string[] => {
    if (runs.length === 0) return ['0', '—', '—', '—', '—', '—'];
    const median = (key: 'gap' | 'steps' | 'seconds'): number =>
      quartiles(runs.map((run) => run[key])).median;
    const hits = runs.filter(({ gap }) => gap === 0).length;
    return [
      whole(runs.length),
      percent(hits / runs.length),
      wilsonInterval(hits, runs.length).map(percent).join(' – '),
      gaps.format(median('gap')),
      whole(median('steps')),
      time(median('seconds')),
    ];
  };
  return (
    <>
      <ResultTable
        headings={[
          t.settings,
          t.realT,
          t.runs,
          gapWords.reached[landmarks.reference.kind],
          t.interval,
          t.medianGap,
          t.medianSteps,
          t.medianTime,
        ]}
        rows={groups.map((runs, k) => {
          const plan = planRun(design.groups[k].instance, design.groups[k].settings);
          const [first, last] = [0, plan.steps].map((step) =>
            real(Number(lawTemperature(plan, step).toPrecision(2))),
          );
          return {
            name: names[k],
            tone: toneOf(k),
            cells: [first === last ? first : `${first} → ${last}`, ...cells(runs)],
          };
        })}
      />
      {landmarks.longestFirst !== null && gaps.longestFirst !== null && (
        <p className="hint">
          {gapWords.longestFirstGives(
            `${gaps.symbol} = ${whole(landmarks.longestFirst)}`,
            gaps.format(gaps.longestFirst),
          )}
        </p>
      )}
      <div className="figure-pair">
        <Bands groups={groups} names={names} gaps={gaps} />
        <FinalGaps design={design} trials={trials} names={names} gaps={gaps} />
      </div>
    </>
  );
}
