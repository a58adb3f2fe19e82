import { expect, test } from 'vitest';
import { openApp, useBrowser } from './driver';

useBrowser();

test('a list typed over another keeps the old work, and a draft outlasts a reload and the lessons', async () => {
  const { page, press, sees, screen } = await openApp();
  const list = page.getByLabel(/type or paste a list/);
  const typeOver = async (text) => {
    await list.press('ControlOrMeta+a');
    await list.pressSequentially(text);
    await list.blur();
  };
  await typeOver('3 5 2 8 4 6');
  await typeOver('6 4 8 2 5 3');
  await list.press('End');
  await list.pressSequentially(' 77');
  await page.reload();
  await expect.poll(async () => (await screen()).p).toEqual([6, 4, 8, 2, 5, 3, 77]);

  await typeOver('5, 6, 7, 8, 14 150, 16');
  await page.reload();
  await sees('Which do you mean?');
  await page.getByRole('link', { name: 'Lessons' }).click();
  await list.waitFor({ state: 'detached' });
  await page.goBack();
  await page.getByRole('button', { name: /^6 jobs 5, 6, 7, 8, 14150/ }).click();
  await press('Open');
  const works = page.getByRole('list', { name: 'My works' }).getByRole('listitem');
  await expect
    .poll(() => works.allTextContents())
    .toEqual(['5, 6, 7, 8, 14150', '6, 4, 8', '3, 5, 2'].map((first) => expect.stringContaining(first)));
});
