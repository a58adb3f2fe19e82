import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { needsPreview, readTypedList } from '../../src/formats/typed/list';
import { readTypedNumber, writeTypedNumber } from '../../src/formats/typed/number';
import { SEEDED } from '../support/truth';

/** "1 2" for a plain list, "? 1 2 | 12 ×10" for a question, and the code and place of a problem. */
function outcome(text, decimalComma) {
  const list = readTypedList(text, decimalComma);
  if (list.kind === 'plain') return list.durations.join(' ');
  if (list.kind === 'problem') return [list.problem.code, list.problem.job].join(' ').trim();
  const answers = list.answers.map(
    ({ durations, scale }) => durations.join(' ') + (scale > 1 ? ` ×${scale}` : ''),
  );
  return `? ${answers.join(' | ')}`;
}

describe.each([
  ['English', false],
  ['Russian', true],
])('in %s', (_, decimalComma) => {
  test.each([
    ['3,5,2,8', '3 5 2 8'],
    ['3,5', decimalComma ? '? 35 ×10 | 3 5' : '3 5'],
    ['100 200 300', '100 200 300'],
    ['100,200,300', '100 200 300'],
    ['5 120 7 300', '5 120 7 300'],
    ['2, 19, 20', '2 19 20'],
    ['2, 19, 20 5,', '2 19 20 5'],
    ['2, 19,\n 20, 13', '2 19 20 13'],
    ['14 3 27\n8 19 5', '14 3 27 8 19 5'],
    ['[14. 3. 27.]', '14 3 27'],
    ['(14, 3, 27).', '14 3 27'],
    ['120 050 007', '120 50 7'],
    ['1e3 2e3', '1000 2000'],
    ['1,000 2,000 3,000', '1000 2000 3000'],
    ['1,000\r\n2,000\r\n', '1000 2000'],
    ['1 200, 2 500, 300', '1200 2500 300'],
    ['1 000 000; 2 500 000', '1000000 2500000'],
    ['1\u00a0200\n2\u202f500\n300', '1200 2500 300'],
    ['100\u00a0200\u00a0300', '100 200 300'],
    ['3,5\n2,5\n4', '? 35 25 40 ×10 | 3 5 2 5 4'],
    ['3,5\n', '? 35 ×10 | 3 5'],
    ['3,5; 2,25', '? 350 225 ×100 | 3 5 2 25'],
    ['1.1 2.25', '? 110 225 ×100'],
    ['1 200', '? 1200 | 1 200'],
    ['1 200\n2 500\n300', '? 1200 2500 300 | 1 200 2 500 300'],
    ['2, 19, 20 500', '? 2 19 20500 | 2 19 20 500'],
    ['1 000 2 000', '? 1000 2000'],
    ['1 050 2 500', '? 1050 2500 | 1 50 2 500'],
    ['100 000 200 000', '? 100000200000 | 100000 200000'],
    ['1.000 2.000', '? 1 2 | 1000 2000'],
    ['2 5\n14 3 27 8 19', '? 2 5 14 3 27 8 19'],
    [' , ', 'no-jobs'],
    ['2, , 20', 'missing 2'],
    ['3,0,5', 'not-positive 2'],
    ['5 −3', 'not-positive 2'],
    ['1 200, 2 500, x', 'not-a-number 3'],
    ['100 200 x', 'not-a-number 3'],
    ['1: 14, 2: 3', 'not-a-number 1'],
    ['1e999 2', 'too-much-work'],
    ['1e-320 2', 'too-much-work'],
  ])('%j gives %s', (text, expected) => expect(outcome(text, decimalComma)).toBe(expected));

  const grouped = (digits, mark) => digits.replace(/\B(?=(\d{3})+$)/g, mark);
  const style = fc
    .record({
      group: fc.constantFrom('', '', ',', ' ', '\u00a0', '\u202f', '.', '’'),
      decimal: fc.constantFrom('.', ','),
      places: fc.constantFrom(0, 0, 1, 2),
      padded: fc.boolean(),
      separator: fc.constantFrom(',', ', ', ' ', '  ', ';', '; ', '\t', '\n', '\r\n', ',\n', ' | '),
      wrap: fc.constantFrom(['', ''], ['', '\n'], ['[', ']'], [' (', ').']),
    })
    // No reader can undo a style that gives one mark two meanings.
    .filter(
      ({ group, decimal, places, separator }) =>
        group !== separator && (places === 0 || (decimal !== group && decimal !== separator)),
    );
  const lists = fc.array(
    fc.integer({ min: 1, max: 7 }).chain((digits) => fc.integer({ min: 1, max: 10 ** digits })),
    { minLength: 2, maxLength: 8 },
  );

  test('a list in any style is read rightly, or the right reading is among those offered', () => {
    const kinds = { plain: 0, question: 0 };
    fc.assert(
      fc.property(lists, style, (units, { group, decimal, places, padded, separator, wrap }) => {
        const printed = units.map((unit) => {
          const [whole, fraction = ''] = (unit / 10 ** places).toFixed(places).split('.');
          const tail = padded ? fraction : fraction.replace(/0+$/, '');
          return grouped(whole, group) + (tail && decimal + tail);
        });
        const list = readTypedList(wrap[0] + printed.join(separator) + wrap[1], decimalComma);
        const offered = list.kind === 'plain' ? [{ ...list, scale: 1 }] : (list.answers ?? []);
        const inUnits = offered.map(({ durations, scale }) =>
          durations.map((p) => (p * 10 ** places) / scale),
        );
        expect(inUnits).toContainEqual(units);
        kinds[list.kind]++;
      }),
      { ...SEEDED, numRuns: 5000 },
    );
    expect(kinds.plain).toBeGreaterThan(kinds.question / 2);
  });

  test('bare whole numbers with one separator raise no question', () => {
    fc.assert(
      fc.property(lists, fc.constantFrom(',', ', ', ' ', ';', '\t', '\n'), (durations, separator) => {
        fc.pre(durations.length > 2 || separator === ', ');
        expect(outcome(durations.join(separator), decimalComma)).toBe(durations.join(' '));
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  test('rows of whole numbers are never silently taken for thousands or fractions', () => {
    const rows = fc.array(fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 1, maxLength: 4 }), {
      minLength: 2,
      maxLength: 4,
    });
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ' ', ', ', '\t'), (table, separator) => {
        const list = readTypedList(table.map((row) => row.join(separator)).join('\n'), decimalComma);
        expect((list.answers ?? [list]).map(({ durations }) => durations)).toContainEqual(table.flat());
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  test('a paste goes to the preview if it is more than a list', () => {
    const files = ['N = 2, p = (1, 2)', '2 5\n14 3 27 8 19', '1\t14\n2\t3', '1. 14\n2. 3', '7 '.repeat(6000)];
    const lists = ['3,5\n2,5\n4', '1 200\n2 500\n300', '5\n13\n8', '1,000 2,000', '1e3'];
    expect([...files, ...lists].filter((text) => needsPreview(text, decimalComma))).toEqual(files);
  });

  test.each([
    ['30 000', true, 30000],
    ['1,000', true, 1000],
    ['1.000', true, NaN],
    ['1 2', true, NaN],
    ['12\n700', true, NaN],
    ['12\t700', true, NaN],
    ['1.500', false, 1.5],
    ['0,95', false, 0.95],
  ])('a field reads %j', (text, whole, value) =>
    expect(readTypedNumber(text, whole, decimalComma)).toBe(value),
  );

  test('a field writes any number briefly, and reads it back exactly', () => {
    expect([1e-300, 1e18, 30000, 0].map((value) => writeTypedNumber(value, decimalComma))).toEqual([
      '1e-300',
      '1e18',
      '30000',
      '0',
    ]);
    fc.assert(
      fc.property(fc.double({ min: 0, max: 1e18, noNaN: true }), (value) => {
        const text = writeTypedNumber(value, decimalComma);
        return text.length < 25 && readTypedNumber(text, false, decimalComma) === value;
      }),
      SEEDED,
    );
  });
});

test('three digits after a comma are thousands in English, and may be decimals in Russian', () => {
  expect(outcome('1,200, 2,500, 300', false)).toBe('1200 2500 300');
  expect(outcome('1,125 2,375', true)).toBe('? 1125 2375 | 1125 2375 ×1000');
});
