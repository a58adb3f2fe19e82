import { type ReactNode, useMemo } from 'react';
import { type Bins, binOf } from '../../anneal/run/visits';
import { theoryText } from '../../i18n/theory';
import type { Spectrum } from '../../theory/spectrum';
import { visitBins } from '../../theory/visit-bins';
import { useNumbers, useRun, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';
import { Histogram } from './charts';
import { barsOver, compareVisits, heights, sumByValue } from './histogram';

/** A smaller difference says nothing, and may be mere rounding. */
const LEAST_APART = 0.0001;

function useBins(): Bins {
  const instance = useRun(({ setup }) => setup.instance);
  const { criterion } = useCriterion();
  return useMemo(() => visitBins(instance, criterion), [instance, criterion]);
}

export function CountsFigure({ spectrum, totals }: { spectrum: Spectrum; totals: ReactNode }): ReactNode {
  const t = useText(theoryText);
  const { compact } = useNumbers();
  const { symbol } = useCriterion();
  const fine = useBins();
  const all = barsOver(fine, binOf(fine, spectrum.values[spectrum.values.length - 1]));
  const counts = useMemo(() => sumByValue(fine, spectrum.values, spectrum.counts), [fine, spectrum]);
  return (
    <figure>
      <figcaption>
        <h3>{t.countsTitle(symbol)}</h3>
        {totals} {t.barWidth(all.width, symbol)}
      </figcaption>
      <Histogram
        bars={all}
        amounts={heights(counts, all)}
        format={compact}
        optimumLabel={t.optimumCount(t.count(spectrum.counts[0]))}
        description={t.countsTitle(symbol)}
      />
    </figure>
  );
}

export function VisitsFigure({ spectrum }: { spectrum: Spectrum }): ReactNode {
  const t = useText(theoryText);
  const { percent, real } = useNumbers();
  const { snapshot, setup } = useRun((state) => state);
  const temperature = snapshot?.temperature ?? setup.temperature;
  const { symbol } = useCriterion();
  const { bars, chances, shares, visited, apart } = compareVisits(
    useBins(),
    spectrum,
    temperature,
    snapshot?.visits ?? null,
  );
  const difference = apart < LEAST_APART ? t.lessThan(percent(LEAST_APART)) : percent(apart);
  const said = visited > 0 ? t.visits(visited, real(temperature), difference) : t.noVisits;
  return (
    <figure className="theory-visits" data-testid="equilibrium" data-value={visited > 0 ? apart : undefined}>
      <figcaption>
        <h3>{t.boltzmannTitle(real(temperature))}</h3>
        <span className="exact-key">{t.exact}</span> {said} {t.barWidth(bars.width, symbol)}
      </figcaption>
      <Histogram
        bars={bars}
        amounts={shares}
        marks={chances}
        format={percent}
        optimumLabel={
          visited > 0
            ? t.optimumSeen(percent(shares[0]), percent(chances[0]))
            : t.optimumExact(percent(chances[0]))
        }
        description={said}
      />
    </figure>
  );
}
