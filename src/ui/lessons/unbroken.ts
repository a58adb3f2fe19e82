const NO_BREAK = '\u00a0';

/** Keeps "T = 10", "5 040" and "7,1 %" each on one line. A long sum may still break. */
export function unbroken(text: string): string {
  return text
    .replace(/(?<=[\p{L}₀]\d?) ([=≈<≥]) (?=[+−]?\d)/gu, `${NO_BREAK}$1${NO_BREAK}`)
    .replace(/(?<=\d) (?=\d{3}\b|%)/g, NO_BREAK);
}
