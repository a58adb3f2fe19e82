import { expect, test } from 'vitest';
import { smallText } from '../support/legibility';
import { openApp, rowsOf, useBrowser } from './driver';

useBrowser();

test('an output pasted into the matrix is checked, against another instance too, and then annealed', async () => {
  const app = await openApp();
  const { page } = app;
  await app.cell(1, 1).click();
  await app.paste('P0: 1 0 2\nP1: 6 5\nP2: 3 4\nK2 = 109');
  await app.sees('N = 12, M = 3');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.press('Instance from a file…')]);
  const buffer = Buffer.from('3,7\n12,4,21,7,10,16,6');
  await chooser.setFiles({ name: 'input.csv', mimeType: 'text/csv', buffer });
  await app.press('Load');
  await app.expectValue('checked-value').toBe(109);
  await app.sees('The stated value 109 is right.');
  expect(await app.axe()).toEqual([]);
  await app.press('Open in the matrix');
  expect(rowsOf(await app.screen())).toEqual([
    [2, 1, 3],
    [7, 6],
    [4, 5],
  ]);

  await page.setViewportSize({ width: 1024, height: 768 });
  await page.keyboard.press('KeyP');
  await app.paste('P0: 2 0 1\nP1: 6 5\nP2: 3 4');
  await app.expectValue('checked-value').toBe(143);
  expect(await smallText(page, 16)).toEqual([]);
  await app.press('Anneal from it');
  await app.finish();
  expect(await app.value('k2-best')).toBe(107);
});

test('a list that waits for an answer outlasts the dialog, and the output outlasts a reload', async () => {
  const app = await openApp();
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const output = dialog.getByLabel('The program’s output');
  await app.press("Check my program's output");
  await output.fill('P0: 1 0 2');
  await dialog.getByLabel(/^Durations/).fill('3,5\n2,5\n4');
  await output.focus();
  await app.press('Close');
  await dialog.waitFor({ state: 'detached' });
  expect(await page.getByLabel(/^Durations/).inputValue()).toBe('3,5\n2,5\n4');
  await page.reload();
  await app.press("Check my program's output");
  expect(await output.inputValue()).toBe('P0: 1 0 2');
});
