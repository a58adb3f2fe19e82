/** How far the reading of a file has come. */
export interface Progress {
  stage: 'unpacking' | 'reading' | 'checking';
  /** Of this stage, from 0 to 1; null where the work cannot be counted. */
  share: number | null;
}

export type OnProgress = (progress: Progress) => void;

const ROWS_PER_REPORT = 5000;

/** A function to call with the number of each row as it is read. */
export function rowReporter(onProgress: OnProgress | undefined, rows: number): (row: number) => void {
  return (row) => {
    if (row % ROWS_PER_REPORT === 0) onProgress?.({ stage: 'reading', share: row / rows });
  };
}

export const CHECKING: Progress = { stage: 'checking', share: null };
