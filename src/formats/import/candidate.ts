import type { Note, ReadProblem } from './problems';

/** A value as it was written. */
export interface Token {
  text: string;
  line: number | null;
}

export type Layout = 'm-n' | 'n-m' | 'n' | 'm' | 'labelled' | 'table' | 'list' | 'column' | 'json' | 'xml';

/** How much the file itself vouches for a reading. The likeliest reading is the one applied. */
export const EVIDENCE = {
  /** Its parts are named. */
  named: 7,
  /** A header stands apart, and its count matches. */
  counted: 6,
  /** Rows are numbered, or a count matches with nothing else to mark a header. */
  patterned: 5,
  /** It has a layout's shape but contradicts it: refusing beats falling back to a bare list. */
  broken: 4,
  plain: 3,
  loose: 2,
  /** Only ever taken at the user's word. */
  remote: 1,
} as const;

/** One way to read a file, before its values are judged. */
export interface Candidate {
  layout: Layout;
  /** The column or key that the durations come from. */
  label?: string;
  evidence: number;
  jobs: Token[];
  names?: string[];
  m?: Token;
  /** The number of jobs that the file claims. */
  n?: Token;
  notes: Note[];
  problem?: ReadProblem;
  /** Every row has its job's number, so none of them is a total. */
  numbered?: boolean;
  /** Another reading is just as likely, so the user has to pick. */
  tied?: boolean;
  /** What separates the cells, where that tells how numbers are written. */
  delimiter?: string;
  /** Finds a job's line on demand, for formats whose parser does not keep lines. */
  locate?: (job: number) => number | null;
}
