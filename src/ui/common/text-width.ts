/** In em: a tabular digit, and a mean letter of the wider alphabet, which is the Russian one. */
export const DIGIT = 0.65;
const LETTER = 0.59;

/** An estimate on the safe side, so that a figure can be laid out without a page to measure it in. */
export function textWidth(text: string, fontSize: number): number {
  return text.length * LETTER * fontSize;
}

/** The first of several wordings that fits. */
export function firstFitting(
  wordings: readonly string[],
  width: number,
  fontSize: number,
): string | undefined {
  return wordings.find((text) => textWidth(text, fontSize) <= width);
}
