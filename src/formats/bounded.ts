import { LIMITS } from '../model/instance';

export const TOO_LARGE = { code: 'too-large', megabytes: LIMITS.inputBytes / 2 ** 20 } as const;

/** Deflate expands about a thousandfold at most, so one piece cannot overshoot the limit by much. */
const PIECE = 4096;

/** Feeds a decompressor piece by piece. False if what came out grew beyond the limit. */
export function feed(
  stream: { push(chunk: Uint8Array, final: boolean): void },
  bytes: Uint8Array,
  produced: () => number,
  limit: number = LIMITS.inputBytes,
): boolean {
  for (let at = 0; at < bytes.length; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    if (produced() > limit) return false;
  }
  return true;
}

export class Collector {
  size = 0;
  private readonly chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
  }

  join(): Uint8Array {
    const whole = new Uint8Array(this.size);
    let at = 0;
    for (const chunk of this.chunks) {
      whole.set(chunk, at);
      at += chunk.length;
    }
    return whole;
  }
}
