import { describe, expect, test } from 'vitest';
import { read, readings } from '../support/reading';
import { errorCell, rawCell, workbook } from '../support/workbook';

const P = [14, 3, 27, 8, 19];
const column = (values) => values.map((value) => [value]);
const withSheet = (xml, parts = {}) =>
  workbook({ A: [] }, { parts: { 'xl/worksheets/sheet1.xml': xml, ...parts } });

test.each([false, true])('the table is found wherever it stands (shared strings: %s)', async (asExcel) => {
  const table = [
    ['Вариант 3'],
    [],
    [null, 'Работа', 'Длительность'],
    ...P.map((p, i) => [null, `A${i}`, p + 1e-15, null, i === 2 ? 'late' : null]),
  ];
  expect(await read(workbook({ Cover: [['Year', 2026]], Data: table }, { asExcel }))).toMatchObject({
    durations: P,
    names: ['A0', 'A1', 'A2', 'A3', 'A4'],
  });
  expect(await read(workbook({ Only: [[2, 5], P] }, { asExcel }))).toMatchObject({ m: 2, durations: P });
});

describe('a cell without a value', () => {
  const shapes = {
    'a bare column': (p) => column(p),
    'a headed column': (p) => column(['duration', ...p]),
    'a row': (p) => [p],
    'a row under M and N': (p) => [[2, 5], p],
    'a column under M and N': (p) => column([2, 5, ...p]),
    'a labelled row': (p) => [
      ['M', 2],
      ['durations', ...p],
    ],
    'a numbered table': (p) => p.map((value, i) => [i + 1, value]),
    'a table of names': (p) => p.map((value, i) => [`Task ${'ABCDE'[i]}`, value]),
    'a headed table': (p) => [['time', 'job'], ...p.map((value, i) => [value, i + 1])],
  };
  const errors = ['#N/A', '#DIV/0!', '#REF!', '#NAME?', '#SPILL!', '#GETTING_DATA', '#ЗНАЧ!'];
  const faults = [
    ...errors.map((text) => [errorCell(text), { code: 'error-cell', text }]),
    ...['<f>B9*2</f>', '<f>B9*2</f><v/>', '<f t="shared" si="0"/><v></v>'].map((content) => [
      rawCell('', content),
      { code: 'uncalculated-cell' },
    ]),
    [rawCell('t="str"', '<f>B9</f>'), { code: 'uncalculated-cell' }],
  ];

  test.each(Object.entries(shapes))('is named at any place in %s', async (_name, shape) => {
    expect((await read(workbook({ A: shape(P) }))).durations).toEqual(P);
    for (const [fault, problem] of faults) {
      for (const job of P.keys()) {
        const rows = shape(P.with(job, fault));
        const row = rows.findIndex((cells) => cells.includes(fault));
        const cell = `${'ABCDEFG'[rows[row].indexOf(fault)]}${row + 1}`;
        expect(await read(workbook({ A: rows }))).toMatchObject({ ...problem, cell });
      }
    }
    const allFormulas = shape(P.map(() => rawCell('', '<f>Z1</f>')));
    expect((await read(workbook({ A: allFormulas }))).code).toBe('uncalculated-cell');
  });

  test('is named with its sheet, and in the place of M', async () => {
    const sheets = { Cover: [[2026]], Data: [['M', errorCell('#REF!')], P] };
    expect(await read(workbook({ Data: sheets.Data, Cover: sheets.Cover }))).toMatchObject({
      cell: 'B1',
      sheet: 'Data',
    });
  });

  test('does no harm in a column that is not read, and a calculated formula is its value', async () => {
    const rows = P.map((p, i) => [i + 1, rawCell('', `<f>Z1</f><v>${p}</v>`), errorCell('#N/A')]);
    const below = [null, rawCell('t="str"', '<f>""</f><v></v>')];
    expect((await read(workbook({ A: [['job', 'time', 'ratio'], ...rows, below] }))).durations).toEqual(P);
  });
});

describe('hidden things', () => {
  const old = [
    ['job', 'duration'],
    [1, 99],
    [2, 98],
  ];

  test.each(['hidden', 'veryHidden'])(
    'a %s sheet yields to any visible one, and is offered',
    async (state) => {
      const file = workbook({ Old: old, Jobs: column(P) }, { states: { Old: state } });
      expect((await read(file)).durations).toEqual(P);
      expect((await readings(file))['table:Old/duration']).toEqual([99, 98]);
      const faulty = workbook({ Old: old, Jobs: column([4, errorCell('#N/A')]) }, { states: { Old: state } });
      expect((await read(faulty)).code).toBe('error-cell');
    },
  );

  test('a hidden sheet that alone has numbers is read, with a note', async () => {
    expect(await read(workbook({ Old: old, Blank: [] }, { states: { Old: 'hidden' } }))).toMatchObject({
      durations: [99, 98],
      notes: [{ code: 'hidden-sheet', name: 'Old' }],
    });
  });

  test.each([
    ['', ' hidden="1"'],
    ['<cols><col min="1" max="2" hidden="true"/></cols>', ''],
  ])('hidden cells are read, with a note', async (columns, row) => {
    const xml = `<worksheet>${columns}<sheetData><row${row}><c><v>40</v></c><c><v>5</v></c></row></sheetData></worksheet>`;
    expect(await read(withSheet(xml))).toMatchObject({
      durations: [40, 5],
      notes: [{ code: 'hidden-cells' }],
    });
  });
});

test('a date or a time is no duration, whatever number stands behind it', async () => {
  const formats =
    '<numFmt numFmtId="164" formatCode="d\\ mmm"/><numFmt numFmtId="165" formatCode="[Red]0&quot; days&quot;"/>';
  const styles = [0, 16, 164, 20, 165].map((id) => `<xf numFmtId="${id}"/>`).join('');
  const parts = {
    'xl/styles.xml': `<styleSheet><numFmts>${formats}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles}</cellXfs></styleSheet>`,
  };
  const styled = (style, value) =>
    read(workbook({ A: column(['duration', 4, rawCell(`s="${style}"`, `<v>${value}</v>`)]) }, { parts }));
  expect(await styled(1, 46143)).toMatchObject({ code: 'not-a-number', line: 3, text: '2026-05-01' });
  expect(await styled(2, 46143)).toMatchObject({ code: 'not-a-number', text: '2026-05-01' });
  expect(await styled(3, 0.0625)).toMatchObject({ code: 'not-a-number', text: '01:30:00' });
  expect((await styled(4, 7)).durations).toEqual([4, 7]);
});

test('prefixes, cells without a place, and rich text are read', async () => {
  const row = (text, value) => `<x:row><x:c t="s"><x:v>${text}</x:v></x:c>${value}</x:row>`;
  const xml = `<x:worksheet xmlns:x="x"><x:sheetData>${row(0, '<x:c t="s"><x:v>1</x:v></x:c>')}${row(2, '<x:c><x:v>1.4E1</x:v></x:c>')}${row(3, '<x:c t="str"><x:v>3</x:v></x:c>')}</x:sheetData></x:worksheet>`;
  const strings =
    '<sst><si><t>name</t></si><si><t>time</t></si><si><r><t>R&amp;</t></r><r><t>D "1"</t></r><rPh><t>no</t></rPh></si><si><t>two_x000D_\nlines &#128512;</t></si></sst>';
  expect(await read(withSheet(xml, { 'xl/sharedStrings.xml': strings }))).toMatchObject({
    durations: [14, 3],
    names: ['R&D "1"', 'two lines 😀'],
  });
});

test('the most jobs are read with their names, though they unpack far beyond the size of a file', async () => {
  const rows = Array.from({ length: 500_000 }, (_, i) => [`Job ${i + 1}`, (i % 997) + 1]);
  const { durations, names } = await read(
    workbook({ A: [['Name', 'Duration'], ...rows] }, { asExcel: true, level: 1 }),
  );
  expect(durations).toHaveLength(rows.length);
  expect(rows.every(([name, p], i) => names[i] === name && durations[i] === p)).toBe(true);
});

describe('too large is not damaged', () => {
  /** Changes the unpacked size that the directory states for the sheet. */
  const stating = (size) => {
    const file = Buffer.from(workbook({ A: column(P) }));
    file.writeUInt32LE(size, file.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
    return file;
  };

  test('too large', async () => {
    expect((await read(stating(257 * 2 ** 20))).code).toBe('workbook-too-large');
    const farCells = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(3000);
    expect((await read(withSheet(`<w>${farCells}</w>`))).code).toBe('workbook-too-large');
    expect((await read(withSheet(`<w>${' '.repeat(2 ** 24)}</w>`))).code).toBe('workbook-too-large');
  });

  test('damaged', async () => {
    expect((await read(stating(10))).code).toBe('bad-workbook');
    expect((await read(workbook({ A: [[1]] }).slice(0, 200))).code).toBe('bad-workbook');
    expect((await read(withSheet('<w><row><c><v>1</v></c></row>'))).code).toBe('bad-workbook');
    const stored = Buffer.from(workbook({ A: column(P) }, { level: 0 }));
    expect((await read(stored)).durations).toEqual(P);
    stored.write('<v>28', stored.indexOf('<v>27'));
    expect((await read(stored)).code).toBe('bad-workbook');
  });

  test('a part that is not needed does not count', async () => {
    const parts = { 'xl/media/picture.bmp': ' '.repeat(33 * 2 ** 20) };
    expect((await read(workbook({ A: column(P) }, { parts, level: 1 }))).durations).toEqual(P);
  });
});
