export const BATCH = 1024;

/** Enough to continue the same sequence: the generator at the start of a batch, and the place in it. */
export interface RandomState {
  words: number[];
  used: number;
}

/**
 * Seeded random numbers from the sfc32 algorithm, which needs only 32-bit arithmetic and so gives
 * the same sequence everywhere. They are made in batches, which keeps the generator in registers.
 */
export class Random {
  /** Uniform numbers between 0 and 1, both excluded. */
  readonly batch = new Float64Array(BATCH);
  private readonly words = new Int32Array(4);
  private readonly wordsBeforeBatch = new Int32Array(4);
  private used = 0;

  /** Different `stream`s of one seed are unrelated sequences. */
  constructor(seed: number, stream = 0) {
    this.words.set([stream, seed % 2 ** 32, Math.floor(seed / 2 ** 32), 1]);
    this.refill(); // Thrown away: nearby seeds begin alike.
    this.refill();
  }

  /** The index in `batch` of the first unused number. */
  next(): number {
    if (this.used === BATCH) this.refill();
    return this.used;
  }

  markUsed(end: number): void {
    this.used = end;
  }

  unit(): number {
    const at = this.next();
    this.markUsed(at + 1);
    return this.batch[at];
  }

  /** A uniform whole number in 0…count − 1, for a count below 2³¹. */
  below(count: number): number {
    return (this.unit() * count) | 0;
  }

  save(): RandomState {
    return { words: [...this.wordsBeforeBatch], used: this.used };
  }

  restore(state: RandomState): void {
    this.words.set(state.words);
    this.refill();
    this.used = state.used;
  }

  private refill(): void {
    const { words, batch } = this;
    this.wordsBeforeBatch.set(words);
    const scale = 2 ** -32;
    const middle = 0.5 + scale / 2;
    let a = words[0];
    let b = words[1];
    let c = words[2];
    let counter = words[3];
    // Two rounds a turn: the loop's own upkeep is a fair part of so short a body.
    for (let k = 0; k < BATCH; k += 2) {
      let bits = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + bits) | 0;
      batch[k] = bits * scale + middle;

      bits = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + bits) | 0;
      batch[k + 1] = bits * scale + middle;
    }
    words[0] = a;
    words[1] = b;
    words[2] = c;
    words[3] = counter;
    this.used = 0;
  }
}

/** The uses of a seed, kept apart so that none of them disturbs another. */
export const STREAM = { annealing: 0, start: 1, instance: 2, parallel: 3 } as const;
