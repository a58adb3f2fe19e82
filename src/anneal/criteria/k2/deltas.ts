// ΔK2 of each move. A job's rank is its weight in K2, and `rise` is the second rank less the first.

/** A job costs its start time, plus its duration once for each unit of its weight. */
export const insertDelta = (startGain: number, duration: number, weightGain: number): number =>
  startGain + duration * weightGain;

/** Swap and exchange: two jobs, the first longer by `difference`, trade weights. */
export const tradeDelta = (difference: number, rise: number): number => difference * rise;

/**
 * Σ (rank + toRank − 2w)·p_w over the stretch. With S the prefix sums, `inner` is the sum of S from
 * the low rank to just below the high one, and `ends` is S below the low rank plus S at the high one.
 */
export const reverseDelta = (inner: number, ends: number, rise: number): number =>
  2 * Math.abs(inner) - Math.abs(rise) * ends;
