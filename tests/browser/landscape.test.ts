import { expect, test } from 'vitest';
import { EXAMPLES } from '../../src/model/examples';
import { clipped, smallText } from '../support/legibility';
import { expectAgreement, newProfile, openApp, useBrowser } from './driver';

useBrowser();

test('the Trap on a projector: a valley is clicked, the run rolls, and exchange melts the hills', async () => {
  const app = await openApp('?present=1', await newProfile({ viewport: { width: 1024, height: 768 } }));
  const { page } = app;
  await app.choose('Landscape');
  await app.press('Show the Trap’s landscape');
  await app.expectValue('barrier').toBe(198);
  await page.getByRole('slider', { name: /Valleys/ }).click();
  await app.sees('An optimum.');
  expect([await smallText(page, 16), await clipped(page), await app.axe()]).toEqual([[], [], []]);
  await app.press('Start from it');
  await app.expectValue('k2-current').toBe(186);
  expectAgreement({ ...(await app.screen()), p: EXAMPLES.trap.instance.durations });
  await app.finish();
  expect(await app.value('landscape-ball')).toBe(await app.value('k2-current'));

  const shapes = await page.locator('.landscape-surface').evaluateHandle((path) => {
    const seen = new Set();
    new MutationObserver(() => seen.add(path.getAttribute('d'))).observe(path, { attributes: true });
    return seen;
  });
  await page.locator('.landscape').getByLabel('Exchange between rows').check();
  await app.expectValue('valleys').toBe(1);
  await expect.poll(() => page.locator('.landscape-floor').allTextContents()).toEqual(['186']);
  expect(await shapes.evaluate((seen) => seen.size)).toBeGreaterThan(2);
});
