import { textWidth } from '../common/text-width';

/** Breaks a text at its spaces, but never inside "N = 12". */
export function wrap(text: string, width: number, font: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(/[^ ]+( [=≥] [^ ]+)*/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** In em. A user's text may be all capitals, or of a script with square letters. */
function letterWidth(letter: string): number {
  if (letter >= '\u2E80' || /[MWmwЖШЩЮМФЫжшщю@%]/.test(letter)) return 1;
  return letter === letter.toLowerCase() ? 0.58 : 0.76;
}

/** As much of a user's text as fits, with an ellipsis if that is not all. */
export function shortened(text: string, width: number, font: number): string {
  const letters = [...text];
  let taken = 0;
  const ends = letters.map((letter) => {
    taken += letterWidth(letter) * font;
    return taken;
  });
  return taken <= width ? text : `${letters.filter((_, k) => ends[k] <= width - font).join('')}…`;
}
