import type { Language } from './language';

export interface NumberFormats {
  /** 1,204 or 1 204. */
  whole(value: number): string;
  /** Three significant digits. */
  real(value: number): string;
  /** +4, −4 or 0. */
  signed(value: number): string;
  /** A share as a percentage; a small share never rounds to 0%. */
  percent(share: number): string;
  /** 30K or 30 тыс., for axes. */
  compact(value: number): string;
}

/** Written out in full, such a number would be mostly zeros. */
function isExtreme(value: number): boolean {
  const size = Math.abs(value);
  return size > 0 && (size < 1e-4 || size >= 1e15);
}

function formatsFor(language: Language): NumberFormats {
  const format = (options: Intl.NumberFormatOptions): ((value: number) => string) => {
    const formatter = new Intl.NumberFormat(language, options);
    return (value) => formatter.format(value).replace('-', '−');
  };
  const whole = format({ maximumFractionDigits: 0 });
  const significant = format({ maximumSignificantDigits: 3 });
  const scientific = format({ notation: 'scientific', maximumSignificantDigits: 3 });
  const compact = format({ notation: 'compact', maximumSignificantDigits: 3 });
  const briefly =
    (usual: (value: number) => string) =>
    (value: number): string =>
      isExtreme(value) ? scientific(value).replace('E', 'e') : usual(value);
  const largeShare = format({ style: 'percent', maximumFractionDigits: 1 });
  const smallShare = format({ style: 'percent', maximumSignificantDigits: 2 });
  return {
    whole,
    real: briefly((value) => (Math.abs(value) >= 1000 ? whole(value) : significant(value))),
    signed: format({ maximumFractionDigits: 0, signDisplay: 'exceptZero' }),
    percent: (share) => (Math.abs(share) >= 0.01 ? largeShare(share) : smallShare(share)),
    compact: briefly(compact),
  };
}

export const numbers: Record<Language, NumberFormats> = { en: formatsFor('en'), ru: formatsFor('ru') };

/** "1 job", "2 jobs". */
export function countEn(count: number, one: string, many = `${one}s`): string {
  return `${numbers.en.whole(count)} ${count === 1 ? one : many}`;
}

const russianPlural = new Intl.PluralRules('ru');

/** «1 работа», «2 работы», «5 работ». */
export function countRu(count: number, one: string, few: string, many: string): string {
  const form = russianPlural.select(count);
  return `${numbers.ru.whole(count)} ${form === 'one' ? one : form === 'many' ? many : few}`;
}
