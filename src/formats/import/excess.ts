import { LIMITS } from '../../model/instance';
import type { FileProblem } from './problems';

/** Room for headers, titles and comments beside the jobs. */
const MOST_ENTRIES = LIMITS.jobs + 1000;
/** No instance within the limits has more numbers, even as a wide table. */
const MOST_NUMBERS = LIMITS.jobs * 10;
const LONGEST_RUN = 10_000;

const NEWLINE = 10;
const SPACE = 32;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const IS_SEPARATOR = Array.from({ length: 128 }, (_, code) =>
  ',;|\t\n<>[{'.includes(String.fromCharCode(code)),
);

/**
 * One quick pass that refuses a text which is plainly beyond the limits, before it is taken apart.
 * In `markup` (JSON and XML) lines say nothing about the number of jobs.
 */
export function findExcess(text: string, markup: boolean): FileProblem | null {
  let line = 1;
  let filledLines = 0;
  let numbers = 0;
  let numbersInLine = 0;
  let run = 0;
  let previous = 0;
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    if (isDigit(code) && !isDigit(previous)) {
      numbers++;
      numbersInLine++;
    }
    if (code === NEWLINE) {
      line++;
      if (previous !== NEWLINE) filledLines++;
      numbersInLine = 0;
    }
    run = (code < 128 && IS_SEPARATOR[code]) || (code === SPACE) !== (previous === SPACE) ? 0 : run + 1;
    if (run > LONGEST_RUN) return { code: 'long-value', line };
    const tooMany = !markup && (filledLines > MOST_ENTRIES || numbersInLine > 2 * MOST_ENTRIES);
    if (tooMany || numbers > MOST_NUMBERS) return { code: 'too-many-values', limit: LIMITS.jobs };
    previous = code;
  }
  return null;
}
