import { expect, test } from 'vitest';
import { LITERAL } from '../support/truth';
import { openApp, rowsOf, useBrowser } from './driver';

useBrowser();

test('from longest-first to the optimum, by hand and by annealing, and on to another criterion', async () => {
  const app = await openApp();
  const { page } = app;
  await app.example('Longest-first misses');
  await app.expectValue('k2-optimum').toBe(9);
  await app.choose('Longest-first');
  await app.sees('Cmax = 11, which is 2 above the optimum');
  await app.drag(7, 6, 1, () => app.sees('ΔCmax = 0'));
  const edited = await app.screen();
  expect([edited.k2, LITERAL.makespan(rowsOf(edited), edited.p)]).toEqual([11, 11]);
  await app.finish();
  expect(await app.value('k2-best')).toBe(9);

  await page.getByLabel('Criterion', { exact: true }).selectOption('Completion spread (K1)');
  await app.expectValue('k2-optimum').toBe(6);
  await app.finish();
  const ended = await app.screen();
  expect([ended.best, ended.k2]).toEqual([6, LITERAL['completion-spread'](rowsOf(ended), ended.p)]);
  await app.choose('Working');
  await app.sees('An exact search gives the optimum: 6.');
  expect(await app.axe()).toEqual([]);
  await app.press('Share');
  expect(String(await app.download(/history.*CSV/i))).toContain('Temperature,K1,Lowest K1');
});
