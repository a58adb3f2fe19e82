import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { newProfile, openApp, useBrowser } from './driver';

useBrowser();

async function passOn(app) {
  await app.sees('It opens only on this computer');
  const folder = mkdtempSync(join(tmpdir(), 'anneal-lab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'page.html');
  writeFileSync(path, await app.download('Save as a page'));
  return openApp(pathToFileURL(path).href, await newProfile({ offline: true }));
}

test('a link from loopback or a file is passed on as a page, with its work or its experiment', async () => {
  const app = await openApp();
  await app.fill('Duration of job 1', '77');
  // As on a page that is served to the room, which is not a secure context.
  await app.page.evaluate('navigator.clipboard.writeText = undefined');
  await app.press('Share');
  await app.press('Copy a link');
  expect(await app.copiedLink()).toContain('#/work/');

  const second = await passOn(app);
  await second.sees('opened from a link');
  expect((await second.screen()).p[0]).toBe(77);
  await second.press('Help and keys');
  const [notices] = await Promise.all([
    second.page.waitForEvent('popup'),
    second.page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  await notices.getByText('SIL OPEN FONT LICENSE').waitFor();
  await second.page.keyboard.press('Escape');
  await second.page.getByRole('link', { name: 'Experiments' }).click();
  await second.fill('Runs of each', '7');
  await second.press('Copy a link to this set-up');

  const third = await passOn(second);
  await expect.poll(() => third.page.getByLabel('Runs of each').inputValue()).toBe('7');
});
