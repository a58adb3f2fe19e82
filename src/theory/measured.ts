import { groups, mean, sum } from 'd3-array';
import type { HistoryPoint } from '../anneal/run/history';

/** What a run showed at about one temperature, to be held against the exact equilibrium. */
export interface MeasuredPoint {
  temperature: number;
  mean: number;
  heatCapacity: number;
  steps: number;
}

/** In ln T: a band spans a factor of about 1.4. */
const BAND = 0.35;
/** The start is no sample of any equilibrium, so this many buckets are left to forget it. */
const SETTLING_BUCKETS = 4;

/** A run's history, pooled by bands of temperature. Steps at T = 0 are left out. */
export function measuredPoints(history: readonly HistoryPoint[]): MeasuredPoint[] {
  const buckets = history
    .map((point, k) => ({ ...point, steps: point.step - (history[k - 1]?.step ?? 0) }))
    .slice(1 + SETTLING_BUCKETS)
    .filter(({ temperature, steps }) => temperature > 0 && steps === history[1].step);
  return groups(buckets, ({ temperature }) => Math.round(Math.log(temperature) / BAND))
    .map(([, band]) => band)
    .filter((band) => band.length >= 3)
    .map((band) => {
      const temperature = mean(band, (bucket) => bucket.temperature) ?? 0;
      const level = mean(band, (bucket) => bucket.mean) ?? 0;
      // The mean falls with T across the band. That fall is no fluctuation, so its trend is taken out.
      const across = sum(band, (bucket) => (bucket.temperature / temperature - 1) ** 2);
      const along = sum(band, (bucket) => (bucket.temperature / temperature - 1) * (bucket.mean - level));
      const trend = across > 1e-12 ? along ** 2 / across : 0;
      const variance =
        (sum(band, (bucket) => bucket.variance + (bucket.mean - level) ** 2) - trend) / band.length;
      const heatCapacity = variance > 0 ? variance / temperature ** 2 : 0;
      return { temperature, mean: level, heatCapacity, steps: sum(band, ({ steps }) => steps) };
    });
}
