import { expect, test } from 'vitest';
import { readTypedList } from '../../src/formats/typed/list';
import { read, readings } from '../support/reading';

test.each([
  ['M = 2, p = (1 200, 2 500, 300)', 2, [1200, 2500, 300]],
  ['1 200, 2 500, 300', null, [1200, 2500, 300]],
  ['2 3\n1 200, 2 500, 300', 2, [1200, 2500, 300]],
  ['p = 1,000 2,000 3,000', null, [1000, 2000, 3000]],
  ['1,000 2,000 3,000', null, [1000, 2000, 3000]],
  ['1,000; 2,000; 3,000', null, [1000, 2000, 3000]],
  ['1,000\n2,000\n3,000', null, [1000, 2000, 3000]],
  ['N = 3, M = 2, p = (2, 19, 20 500)', 2, [2, 19, 20500]],
  ['100 200 300', null, [100, 200, 300]],
])('%j is read as the list field reads it', async (text, m, durations) => {
  expect(await read(text)).toMatchObject({ m, durations });
});

test('a column of fractions is named as such, even if its first line matches the count', async () => {
  expect(await read('3,5\n2,5\n4')).toMatchObject({ code: 'fractional', text: '3,5', scale: 10 });
  expect(await readings('3,5\n2,5\n4')).toMatchObject({ list: [3, 5, 2, 5, 4], 'n-m': [2, 5, 4] });
  expect((await read('3,5\n2\n4\n7')).notes).toContainEqual({ code: 'could-be-one-number', text: '3,5' });
});

test.each([
  ['5, 6, 7, 8, 14 150, 16', '14 150', [5, 6, 7, 8, 14150, 16]],
  ['p = 12, 19,\n20 500, 7', '20 500', [12, 19, 20500, 7]],
  ['1 050 2 500', '1 050', [1050, 2500]],
])('%j is said to have another reading', async (source, text, durations) => {
  expect((await read(source)).notes).toContainEqual({ code: 'could-be-one-number', text });
  expect((await read(source, { reading: 'grouped' })).durations).toEqual(durations);
});

test('a bare 1,5 is a question where commas are decimal', () => {
  expect(readTypedList('1,5', true).answers.map(({ durations }) => durations)).toEqual([[15], [1, 5]]);
  expect(readTypedList('1,5', false).durations).toEqual([1, 5]);
});
