import type { Draft } from '../model/matrix';

/** What the user has said about a file, in the preview or with flags. */
export interface ReadOptions {
  /** Multiplies every duration; a power of ten that makes fractional ones whole. */
  scale?: number;
  /** The `id` of the reading to take, instead of the likeliest. */
  reading?: string;
}

/** The jobs that a file holds, under one way of reading it. */
export interface FileContents {
  /** Null when the file does not give M. */
  m: number | null;
  durations: number[];
  names?: string[];
  /** Present when the file holds a schedule as well. */
  schedule?: Draft;
}
