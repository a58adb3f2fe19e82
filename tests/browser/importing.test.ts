import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium';
import { DIST, serveSite } from '../support/site';
import { errorCell, workbook } from '../support/workbook';
import { newProfile, openApp, useBrowser } from './driver';

useBrowser();

test('a large file shows its progress, and Cancel ends the worker that reads it', async () => {
  const app = await openApp();
  // The page is kept from hearing the result, so the test does not race the worker.
  await app.page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...parts) {
        super(...parts);
        this.addEventListener(
          'message',
          (event) => event.data.type === 'opened' && event.stopImmediatePropagation(),
        );
      }
    };
    window.shares = new Set();
    new MutationObserver(() => window.shares.add(document.querySelector('dialog progress')?.value)).observe(
      document.body,
      { subtree: true, attributes: true },
    );
  });
  const before = app.page.workers();
  await app.upload('jobs.csv', `job,time\n${'a,7\n'.repeat(200_000)}`);
  await app.page.waitForFunction(() => [...window.shares].some((share) => share > 0 && share < 1));
  expect(await app.button('Load').isDisabled()).toBe(true);
  const started = app.page.workers().filter((worker) => !before.includes(worker));
  expect(started).toHaveLength(1);
  await Promise.all([started[0].waitForEvent('close'), app.press('Cancel')]);
  expect(await app.button('Undo').isDisabled()).toBe(true);
});

test('the one-file edition reads workbooks and XML, and offers a second instance', async () => {
  const app = await openApp(pathToFileURL(join(DIST, 'anneal-lab.html')).href, await newProfile());
  await app.upload('jobs.xlsx', workbook({ A: [['duration'], [14], [errorCell('#N/A')]] }));
  await app.sees('Cell A3 holds the error #N/A');
  expect(await app.axe()).toEqual([]);
  await app.press('Cancel');
  await app.upload('jobs.xml', '<a m="2"><job n="1">12</job><job n="2">4</job></a>');
  await app.press('Load');
  expect((await app.screen()).p).toEqual([12, 4]);
  await app.upload('two.csv', '3,5,12,4,21,7,10\n2,4,9,2,6,13');
  await app.page.getByLabel('Read as').selectOption({ label: 'M, N, then the durations, line 2' });
  await app.press('Load');
  expect(await app.screen()).toMatchObject({ p: [9, 2, 6, 13], matrix: { length: 2 } });
});

test('a ban on inlined workers is got round, and a ban on all workers is named', async () => {
  let policy = '';
  const [browser, site] = await Promise.all([
    launchChromium(),
    serveSite((_request, response) => response.setHeader('Content-Security-Policy', policy)),
  ]);
  onTestFinished(async () => {
    await browser.close();
    site.close();
  });
  const page = await browser.newPage({ locale: 'en-GB' });
  for (const [sources, text] of [
    ["'self'", '14, 3, 27'],
    ["'none'", 'security policy bans Web Workers'],
  ]) {
    policy = `worker-src ${sources}`;
    await page.goto(site.url);
    const file = { name: 'jobs.txt', mimeType: 'text/plain', buffer: Buffer.from('14 3 27') };
    await page.getByTestId('open-file').setInputFiles(file);
    await expect.poll(() => page.getByRole('dialog').textContent()).toContain(text);
  }
});
