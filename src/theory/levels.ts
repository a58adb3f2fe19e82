import type { Instance } from '../model/instance';
import type { Moments } from './equilibrium';
import { countLevelPairs } from './reach';
import type { Spectrum } from './spectrum';

/**
 * All matrices by their K2, without listing them. K2 is the sum over w of the work of all jobs of
 * weight w or more, so the rows are peeled from their ends: with the set S left and c rows open, the
 * next level is any k ≤ c jobs of S, in c!/(c − k)! ways, and leaves k rows open.
 *
 * Sets are bit masks. A state (S, c) is stored at `S·width + c`, and its values are kept as the excess
 * over the least that any set of its size can have, so that nothing underflows in the cold.
 */
export class Levels {
  readonly pairs: number;
  private readonly m: number;
  private readonly all: number;
  private readonly width: number;
  private readonly size: Uint8Array;
  private readonly work: Float64Array;
  /** By size and open rows. */
  private readonly least: number[][];
  /** For a set and k, the states that its levels of k jobs leave: `next[first[S·width + k]…]`. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(instance: Instance) {
    const { m, durations } = instance;
    const n = durations.length;
    const p = durations.toSorted((a, b) => a - b);
    const most = Math.min(m, n);
    this.m = m;
    this.pairs = countLevelPairs(instance);
    this.all = 2 ** n - 1;
    this.width = most + 1;
    this.size = new Uint8Array(this.all + 1);
    this.work = new Float64Array(this.all + 1);
    for (let set = 1; set <= this.all; set++) {
      this.size[set] = this.size[set & (set - 1)] + 1;
      this.work[set] = this.work[set & (set - 1)] + p[31 - Math.clz32(set & -set)];
    }
    this.least = [new Array<number>(this.width).fill(0)];
    for (let size = 1; size <= n; size++) {
      const peeled = (open: number): number =>
        open === 0 || open >= size ? 0 : this.least[size - open][open];
      this.least.push(this.least[0].map((_, open) => this.work[2 ** size - 1] + peeled(open)));
    }
    this.first = new Int32Array((this.all + 1) * this.width + 1);
    this.next = new Int32Array(this.pairs);
    let count = 0;
    const list = (rest: number, choices: number, left: number, k: number): void => {
      if (left === 0) this.next[count++] = rest * this.width + k;
      else
        for (let from = choices; this.size[from] >= left; from &= from - 1)
          list(rest ^ (from & -from), from & (from - 1), left - 1, k);
    };
    for (let set = 0; set <= this.all; set++) {
      for (let k = 0; k <= most; k++) {
        if (k > 0) list(set, set, k, k);
        this.first[set * this.width + k + 1] = count;
      }
    }
  }

  get states(): number {
    return (this.all + 1) * this.width;
  }

  get optimum(): number {
    return this.least[this.size[this.all]][this.width - 1];
  }

  /** At T = 0 only the optimal matrices count, and at T = ∞ all count alike. */
  moments(temperature: number): Moments {
    const { first, next, width } = this;
    // Σ weight, Σ weight·excess and Σ weight·excess² of each state, side by side.
    const sums = new Float64Array(3 * (this.all + 1) * width);
    for (let open = 0; open < width; open++) sums[3 * open] = 1;
    for (let set = 1; set <= this.all; set++) {
      for (let k = 1; k < width && k <= this.size[set]; k++) {
        let z = 0;
        let e = 0;
        let ee = 0;
        for (let at = first[set * width + k]; at < first[set * width + k + 1]; at++) {
          const state = 3 * next[at];
          z += sums[state];
          e += sums[state + 1];
          ee += sums[state + 2];
        }
        for (let open = k; open < width; open++) {
          const shift = this.shift(set, k, open);
          const weight = this.ways(set, k, open) * (shift === 0 ? 1 : Math.exp(-shift / temperature));
          const state = 3 * (set * width + open);
          sums[state] += weight * z;
          sums[state + 1] += weight * (e + shift * z);
          sums[state + 2] += weight * (ee + shift * (2 * e + shift * z));
        }
      }
    }
    const [weight, e, ee] = sums.subarray(-3);
    return { weight, excess: e / weight, variance: Math.max(0, ee / weight - (e / weight) ** 2) };
  }

  /** Its time and memory grow with the range of K2. */
  spectrum(): Spectrum {
    const { first, next, width } = this;
    const states: Counts[] = Array.from({ length: width }, () => ({ from: 0, counts: Float64Array.of(1) }));
    for (let set = 1; set <= this.all; set++) {
      const byLevel: Counts[] = [];
      for (let k = 1; k < width && k <= this.size[set]; k++) {
        const left = Array.from(next.subarray(first[set * width + k], first[set * width + k + 1]));
        byLevel[k] = sumOf(left.map((state) => [states[state], 0, 1]));
      }
      states.push(states[0]);
      for (let open = 1; open < width; open++) {
        const levels = byLevel.slice(1, open + 1);
        states.push(
          sumOf(levels.map((level, k) => [level, this.shift(set, k + 1, open), this.ways(set, k + 1, open)])),
        );
      }
    }
    const { from, counts } = states[states.length - 1];
    const taken = [...counts.keys()].filter((k) => counts[k] > 0);
    return {
      values: taken.map((k) => this.optimum + from + k),
      counts: taken.map((k) => counts[k]),
      total: counts.reduce((sum, count) => sum + count),
    };
  }

  /** What a level of k jobs adds to the excess. It is never negative. */
  private shift(set: number, k: number, open: number): number {
    const size = this.size[set];
    return this.work[set] + this.least[size - k][k] - this.least[size][open];
  }

  private ways(set: number, k: number, open: number): number {
    // The first level has all M rows to choose from, even where there are fewer jobs.
    const rows = set === this.all && open === this.width - 1 ? this.m : open;
    let ways = 1;
    for (let placed = 0; placed < k; placed++) ways *= rows - placed;
    return ways;
  }
}

/** How many matrices have the excess `from`, `from + 1`, and so on. */
interface Counts {
  from: number;
  counts: Float64Array;
}

function sumOf(terms: readonly [term: Counts, shift: number, factor: number][]): Counts {
  let from = Infinity;
  let end = 0;
  for (const [term, shift] of terms) {
    from = Math.min(from, term.from + shift);
    end = Math.max(end, term.from + shift + term.counts.length);
  }
  const sum = new Float64Array(end - from);
  for (const [{ from: own, counts }, shift, factor] of terms) {
    const offset = (own + shift - from) | 0;
    for (let k = 0; k < counts.length; k++) sum[offset + k] += factor * counts[k];
  }
  return { from, counts: sum };
}
