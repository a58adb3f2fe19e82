import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importProblemText } from '../../src/i18n/import-problems';
import { word } from '../../src/i18n/language';
import { findInstanceProblem } from '../../src/model/instance';
import { read } from '../support/reading';
import { SEEDED } from '../support/truth';
import { workbook } from '../support/workbook';

const fixture = (name) => readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url));
const expected = JSON.parse(fixture('expected.json'));
const P = [14, 3, 27, 8, 19];

describe('the sample files', () => {
  const refusals = {
    'fractional.csv': { code: 'fractional', text: '1,5', line: 2, scale: 100 },
    'cut-short.csv': { code: 'count-mismatch', declared: 9, found: 7 },
    'negative.csv': { code: 'not-positive', job: 2, line: 2, text: '-2' },
    'zero-duration.csv': { code: 'not-positive', job: 2, line: 3, text: '0' },
    'empty-cell.csv': { code: 'missing', job: 2, line: 3 },
  };

  test.each(Object.entries(expected))('%s', async (name, { m, durations, refuse, note }) => {
    const result = await read(fixture(name));
    expect(result).toMatchObject(refuse ? refusals[name] : { m, durations });
    if (note) expect(result.notes).toContainEqual({ code: 'trailing-value', text: '29' });
  });

  test('scaling is exact, and names are kept', async () => {
    expect((await read(fixture('fractional.csv'), { scale: 100 })).durations).toEqual([150, 225, 400]);
    expect((await read('0.07 1.1 4.35', { scale: 100 })).durations).toEqual([7, 110, 435]);
    expect((await read(fixture('job-table.csv'))).names[6]).toBe('Job_7');
  });
});

test.each([
  [2, '2 5 14 3 27 8 19'],
  [9, '9,5\n14,3,27,8,19'],
  [2, '5;2\n14;3;27;8;19;;\n;;\n'],
  [2, '2 5\n14 3 27\n8 19'],
  [2, '2,5\n1,14\n2,3\n3,27\n4,8\n5,19'],
  [2, '2,5\njob,duration\n1,14\n2,3\n3,27\n4,8\n5,19'],
  [2, '2,5\nDurations\n14,3,27,8,19'],
  [2, '5\n14 3 27 8 19\n2'],
  [2, '2\n14 3 27 8 19'],
  [2, 'M,N\n2,5\n14,3,27,8,19'],
  [2, 'Lab 3, variant 12\n# comment\n2 5 // M and N\n14 3 27 8 19'],
  [2, 'processors;2\njobs;5\ndurations;14;3;27;8;19'],
  [2, 'Число процессоров: 2\nЧисло работ: 5\nДлительности: 14, 3, 27, 8, 19'],
  [2, '5 jobs on 2 processors\n14 3 27 8 19'],
  [2, 'М = 2; р = {14; 3; 27; 8; 19}'],
  [2, 'p = [14, 3, 27, 8, 19], M = 2'],
  [2, 'M=2\np1 = 14, p2 = 3, p3 = 27\np4 = 8, p5 = 19'],
  [2, 'm: 2\ndurations:\n  - 14\n  - 3\n  - 27\n  - 8\n  - 19'],
  [2, 'M = 2\nid\ttime\n1\t14\n2\t3\n3\t27\n4\t8\n5\t19\nTotal\t71'],
  [2, 'c made by hand\np p_cmax 5 2\n14 3 27\n8 19 0'],
  [
    2,
    '{"machines": 2, "tasks": [{"id": 1, "len": 14}, {"id": 2, "len": 3}, {"id": 3, "len": 27}, {"id": 4, "len": 8}, {"id": 5, "len": 19}]}',
  ],
  [
    2,
    '{"instance": {"numProcessors": "2", "n": 5, "processingTimes": [14, 3, 27, 8, 19,]}, "seeds": [1, 2]}',
  ],
  [2, '{"processors": [{"id": 1}, {"id": 2}], "jobs": {"a": 14, "b": 3, "c": 27, "d": 8, "e": 19}}'],
  [
    2,
    '<task cpus="2"><works><work>14</work><work>3</work><work>27</work><work>8</work><work>19</work></works></task>',
  ],
  [2, '<задача><процессоры>2</процессоры><длительности>14 3 27 8 19</длительности></задача>'],
  [
    2,
    `<r><M>2</M><jobs count="5">${P.map((p, i) => `<job><id>${i + 7}</id><duration>${p}</duration></job>`).join('')}</jobs></r>`,
  ],
  [2, '2\n1,14\n2,3\n3,27\n4,8\n5,19'],
  [2, '2\n5\nboltzmann\n14 3 27 8 19'],
  [2, 'M,N,durations\n2,5,"14,3,27,8,19"'],
  [2, 'M,N,t1,t2,t3,t4,t5\n2,5,14,3,27,8,19'],
  [2, 'int M = 2;\nint N = 5;\nint t[5] = {14, 3, 27, 8, 19};'],
  [2, 'Nproc = 8\nM = 2\ntimes = 14 3 27 8 19'],
  [2, '{"Nproc": 8, "M": 2, "durations": [14, 3, 27, 8, 19]}'],
  [2, `machines: 2\njobs:\n${P.map((p, i) => `- id: ${i}\n  duration: ${p}`).join('\n')}`],
  [null, P.map((p, i) => `Работа ${i + 1}\nДлительность: ${p}`).join('\n')],
  [null, P.map((p, i) => `{"id": ${i}, "time": ${p}}`).join('\n')],
  [
    null,
    `Работа;Срок выполнения;Время;Порядок выполнения\n${P.map((p, i) => `${i + 1};99;${p};${5 - i}`).join('\n')}`,
  ],
  ...[';71', 'Общее время;71', 'Среднее;14\nМаксимум;27', '\nK2;120\nT0;1000'].flatMap((footer) =>
    ['Работа;Длительность', 'Что;Сколько'].map((header) => [
      null,
      `${header}\n1;14\n2;3\n3;27\n4;8\n5;19\n${footer}`,
    ]),
  ),
  [null, 'job,time\na,14\nb,3\nc,27\nd,8\ne,19\nTotal time,71'],
  [null, ',duration\n0,14\n1,3\n2,27\n3,8\n4,19'],
  [null, ',0\n0,14\n1,3\n2,27\n3,8\n4,19'],
  [null, '(1,14) (2,3) (3,27) (4,8) (5,19)'],
  [null, '[14, 3, 27, 8, 19]'],
  [null, '{14, 3, 27, 8, 19}'],
  [null, '5\n14 3 27 8 19'],
  [null, '14,0\n3,0\n27,0\n8,0\n19,0'],
  [null, '14 min\n3 min\n27 min\n8 min\n19 min'],
  [null, '0 14\n1 3\n2 27\n3 8\n4 19'],
  [null, '1. 14\n2. 3\n3. 27\n4. 8\n5. 19'],
  [null, 'Job 1: 14\nJob 2: 3\nJob 3: 27\nJob 4: 8\nJob 5: 19'],
  [null, 'K,14\nL,3\nM,27\nN,8\nO,19'],
  [2, '```json\n{"m": 2, "p": [14, 3, 27, 8, 19]}\n```'],
  [null, 'i;1;2;3;4;5\np;14;3;27;8;19'],
  [null, '1 2 3 4 5\n14 3 27 8 19'],
  [null, '#,START TIME,Duration (min)\n1,0,14\n2,5,3\n3,1,27\n4,1,8\n5,1,19'],
  [null, '| Job | p |\n|---|---|\n| 1 | 14 |\n| 2 | 3 |\n| 3 | 27 |\n| 4 | 8 |\n| 5 | 19 |'],
  [null, 'sep=;\n"N";"Время, с"\n"1";"14"\n"2";"3"\n"3";"27"\n"4";"8"\n"5";"19"'],
  [null, 'foo,bar\n1,14\n2,3\n3,27\n4,8\n5,19'],
])('reads M = %s from %j', async (m, text) => {
  expect(await read(text)).toMatchObject({ m, durations: P });
});

test.each([
  'p\n1,200\n35\n1,000,000',
  '1 200\n35\n1 000 000',
  '1\u00a0200 35 1\u00a0000\u00a0000',
  'job;time\n1;1.200,00\n2;35,00\n3;1.000.000,00',
  'job,time\n1,"1,200"\n2,35\n3,1e6',
  '1,200, 35, 1,000,000',
])('reads the thousands in %j', async (text) => {
  expect((await read(text)).durations).toEqual([1200, 35, 1_000_000]);
});

test.each([
  ['utf16le', (text) => Buffer.from(text, 'utf16le')],
  ['utf16be with a mark', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['utf8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
])('decodes %s', async (_name, encode) => {
  expect(await read(encode('работа;время\rСборка;14\rПокраска;3'))).toMatchObject({
    durations: [14, 3],
    names: ['Сборка', 'Покраска'],
  });
});

test.each([
  ['2\n14\n3\n27\n8\n19', 'could-be-m'],
  ['14\n7\n27\n8\n56', 'could-be-total'],
  ['Длительность;Количество\n12;2\n7;3', 'columns-unused'],
  ['job,t,p\n1,4,2\n2,5,1', 'columns-unused'],
])('%j is read with the note %s', async (text, code) => {
  expect((await read(text)).notes).toMatchObject([{ code }]);
});

test('of several instances in one file the user picks, and each has its own M', async () => {
  const text =
    '<all><test m="3"><job time="4"/><job time="5"/></test><test m="2"><job time="6"/><job time="7"/></test></all>';
  expect((await read(text)).code).toBe('choose-reading');
  expect(await read(text, { reading: 'xml:time:2' })).toMatchObject({ m: 2, durations: [6, 7] });
});

test('a doubtful reading says so, and the other one can be chosen', async () => {
  const text = '2 3 5 7 9';
  expect(await read(text)).toMatchObject({
    m: 2,
    durations: [5, 7, 9],
    notes: [{ code: 'taken-as-counts' }],
  });
  expect(await read(text, { reading: 'list' })).toMatchObject({ m: null, durations: [2, 3, 5, 7, 9] });
  const table = 'job;time\n1;14,000\n2;3,000';
  expect(await read(table)).toMatchObject({ durations: [14, 3], notes: [{ code: 'separator' }] });
  expect((await read(table, { reading: 'table:time:decimal-point' })).durations).toEqual([14_000, 3000]);
});

test.each([
  ['', { code: 'no-jobs' }],
  ['job,duration\n', { code: 'no-jobs' }],
  ['14\nabc\n27', { code: 'not-a-number', job: 2, line: 2 }],
  ['14\n#DIV/0!\n27', { code: 'not-a-number', job: 2, line: 2 }],
  ['1O\n3\n27', { code: 'not-a-number', job: 1, line: 1 }],
  ['14,,27', { code: 'missing', job: 2 }],
  ['1,14\n2,\n3,27', { code: 'missing', job: 2, line: 2 }],
  ['1,5\n2,25\n4', { code: 'fractional', scale: 100 }],
  ['1,5 2,25 4', { code: 'fractional', scale: 100 }],
  ['2,3\n14,3,27,8,2', { code: 'count-mismatch' }],
  ['N = 4, M = 2, p = (1, 2, 3)', { code: 'count-mismatch', declared: 4, found: 3 }],
  ['0,3\n14,3,27', { code: 'bad-processors' }],
  ['M = 2.5\n14 3', { code: 'bad-count' }],
  ['job,duration\n1,1,5\n2,2,5', { code: 'wide-row', line: 2 }],
  ['job,duration\n"a,1\nb,2', { code: 'open-quote', line: 2 }],
  ['1,14,5\n2,3,6\n3,27,1', { code: 'choose-reading' }],
  ['{\n"p": [\n4,\n-1]}', { code: 'not-positive', job: 2, line: 4 }],
  ['<a>\n<job t="4"/>\n<job t="x"/>\n</a>', { code: 'not-a-number', job: 2, line: 3 }],
  ['{"p": [1, 2', { code: 'bad-syntax', format: 'JSON' }],
  ['<a>\n<b></a>', { code: 'bad-syntax', format: 'XML', line: 2 }],
  ['1e300 4', { code: 'too-much-work' }],
  ['\u0001\u0002PNG', { code: 'not-text' }],
])('refuses %j', async (text, problem) => {
  expect(await read(text)).toMatchObject(problem);
});

test('input at the limits is read, and input beyond them is refused', async () => {
  expect((await read(`10000,500000\n${'7\n'.repeat(500_000)}`)).durations).toHaveLength(500_000);
  expect((await read('7\n'.repeat(500_001))).code).toBe('too-many-jobs');
  expect((await read('7\n'.repeat(4_000_000))).code).toBe('too-many-values');
  expect((await read('7'.repeat(4_000_000))).code).toBe('long-value');
  expect((await read(new Uint8Array(32 * 2 ** 20 + 1))).code).toBe('too-large');
  expect((await read('['.repeat(100_000))).code).toBe('too-deep');
  expect((await read(`${'<a>'.repeat(5000)}1${'</a>'.repeat(5000)}`)).code).toBe('too-deep');
});

test('any bytes give a sound reading or a worded problem', async () => {
  const pieces = [
    '1',
    '2',
    '3',
    '0',
    '14',
    ',',
    ';',
    '\n',
    '\t',
    ' ',
    '"',
    '.',
    '-',
    'p',
    'M',
    '=',
    ':',
    'job',
    'time',
    '[',
    ']',
    '{',
    '}',
    '#',
    '<a>',
    '</a>',
    'e9',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' })
    .map((parts) => parts.join(''));
  const damaged = fc
    .tuple(
      fc.constantFrom(...Object.keys(expected).map(fixture), workbook({ A: [P] })),
      fc.nat(),
      fc.nat(255),
    )
    .map(([bytes, at, byte]) => Uint8Array.from(bytes).with(at % bytes.length, byte));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array(), texts, texts, damaged, fc.json()), async (source) => {
      const result = await read(source);
      if (result.code)
        expect(word(importProblemText.en, result) + word(importProblemText.ru, result)).not.toMatch(
          /undefined|NaN/,
        );
      else expect(findInstanceProblem({ ...result, m: result.m ?? 1 })).toBeNull();
    }),
    { ...SEEDED, numRuns: 6000 },
  );
});
