import type { ReactNode } from 'react';
import { verdictOn } from '../../anneal/criteria/reference';
import { criterionText } from '../../i18n/criteria';
import { figureText } from '../../i18n/figures';
import { plotText } from '../../i18n/plots';
import type { Instance } from '../../model/instance';
import type { PinnedRun } from '../../state/comparisons';
import { useLanguage, useNumbers, useText } from '../common/hooks';
import { lastStepOf, layOutPlots } from '../plots/layout';
import { type PlotData, PlotsFigure } from '../plots/PlotsFigure';
import { pinNames } from '../plots/pin-names';
import { pinTone } from '../plots/strips';
import { PAPER } from './paper';
import { INNER_WIDTH, type LegendEntry, Sheet } from './Sheet';

const SIZE = { width: INNER_WIDTH, height: 460 };
/** In em: enough for "нижняя оценка" and "спуск 99 999". */
const NAMES_WIDTH = 8.8;

interface Props {
  data: PlotData;
  instance: Instance;
  /** Null while the matrix is invalid. */
  run: PinnedRun | null;
}

export function PlotsSheet({ data, instance, run }: Props): ReactNode {
  const t = useText(figureText);
  const plots = useText(plotText);
  const { name, symbol } = useText(criterionText)[data.criterion];
  const { whole } = useNumbers();
  const { history, reference, pins, step } = data;
  const best = history.at(-1)?.best;
  const names = pinNames(pins, run, useLanguage());
  const entry = (shown: unknown, label: string, look: string): LegendEntry[] =>
    shown ? [{ label, look }] : [];
  const lastStep = lastStepOf(data.plan.steps, step, pins);
  const legend = [
    ...entry(best !== undefined, t.current(symbol), 'trace tone-ink'),
    ...entry(best !== undefined, t.best(symbol), 'strong tone-good'),
    ...entry(true, `${plots.reference[reference.kind]} ${whole(reference.value)}`, 'dashed tone-good'),
    ...entry(data.longestFirst !== null, t.longestFirst, 'dotted tone-soft'),
    ...entry(data.descent, t.descent, 'tone-0'),
    ...entry(data.equilibrium, t.equilibrium, 'tone-accent'),
    ...entry(step < lastStep, t.coolingAhead, 'dashed thin tone-accent'),
    ...pins.map((pin, k) => ({ label: `${pin.letter}: ${names[k]}`, look: pinTone(pin) })),
  ];
  const size = t.size(instance.durations.length, instance.m);
  const outcome =
    best === undefined || !run
      ? `${plots.notStarted}.`
      : `${t.run(step, run.input.seed)} ${t.standing[verdictOn(best, reference)](whole(reference.value))}`;
  return (
    <Sheet
      name="plots"
      title={`${t.plots}: ${size}${best === undefined ? '' : `, ${plots.best} ${symbol} = ${whole(best)}`}`}
      subtitle={`${t.criterion(name, symbol)} ${outcome}`}
      height={SIZE.height}
      legend={legend}
      note={data.logarithmic ? t.logTemperature : undefined}
    >
      <PlotsFigure data={data} layout={layOutPlots(SIZE, { ...PAPER, lastStep, namesWidth: NAMES_WIDTH })} />
    </Sheet>
  );
}
