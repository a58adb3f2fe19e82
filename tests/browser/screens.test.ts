import { expect, test } from 'vitest';
import { newProfile, openApp, useBrowser } from './driver';

useBrowser();

const overflow = (page) =>
  page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('main, .stage-frame')].flatMap((box) => [
      ...(box.scrollWidth > box.clientWidth ? ['sideways'] : []),
      ...(box.scrollHeight > box.clientHeight ? ['down'] : []),
    ]),
  );

test.each([
  [1366, '?lang=en'],
  [1366, '?lang=ru'],
  [1024, '?lang=ru'],
  [1024, '?lang=en&present=1'],
  [1366, '?lang=ru&present=1'],
])('the opening run fits %i×768 with %s', async (width, address) => {
  const app = await openApp(address, await newProfile({ viewport: { width, height: 768 } }));
  expect(await overflow(app.page)).toEqual([]);
  await app.page.keyboard.press('KeyF');
  await app.expectValue('step').toBe(30_000);
  expect(await overflow(app.page)).toEqual([]);
  expect(await app.page.locator('.side').isVisible()).toBe(!address.includes('present'));
});

test.each([1, 2, 3, 4, 5, 6, 7])('lesson %i fits a 1024×768 projector', async (number) => {
  const app = await openApp(
    `?lang=ru&present=1#/lessons/${number}`,
    await newProfile({ viewport: { width: 1024, height: 768 } }),
  );
  await app.press('До конца');
  await app.sees('Останов');
  expect(await overflow(app.page)).toEqual([]);
});

test.each(['', '#/lessons/2', '#/lessons/6', '#/experiments'])(
  'a 390 px phone does not scroll sideways at "%s"',
  async (route) => {
    const app = await openApp(
      `?lang=ru${route}`,
      await newProfile({ viewport: { width: 390, height: 844 } }),
    );
    await app.page.locator('.side').waitFor();
    await app.page.waitForLoadState('networkidle');
    expect(await overflow(app.page)).not.toContain('sideways');
  },
);

test('the language follows the browser, and a choice of language or theme is remembered', async () => {
  const app = await openApp('', await newProfile({ locale: 'ru-RU' }));
  await app.button('Пуск').waitFor();
  await app.press('EN');
  await app.press('Dark theme');
  await app.page.reload();
  await app.button('Run').waitFor();
  expect(
    await app.page.evaluate(() => [
      document.documentElement.lang,
      getComputedStyle(document.body).colorScheme,
    ]),
  ).toEqual(['en', 'dark']);
});

test.each(['light', 'dark'])(
  'axe finds nothing on any screen in the %s theme',
  async (colorScheme) => {
    const app = await openApp('', await newProfile({ colorScheme, reducedMotion: 'reduce' }));
    const { page } = app;
    const after = (act, sign) => async () => {
      await act();
      await app.sees(sign);
    };
    const dismiss = () => page.keyboard.press('Escape');
    const experiment = (kind) =>
      after(async () => {
        await app.choose(kind);
        await app.press('Run experiment');
      }, /Done: \d+ runs/);
    const screens = {
      opening: async () => {
        for (const fold of await page.locator('summary').all()) await fold.click();
      },
      step: after(() => app.press('Next uphill move'), 'although it is worse'),
      finished: after(() => app.finish().then(() => app.press('Pin this curve')), 'A: 241'),
      working: after(() => app.choose('Working'), 'Linear form'),
      declined: after(() => app.choose('Theory'), 'Try a small instance'),
      theory: after(() => app.press('Try a small instance'), 'Valid matrices'),
      share: after(() => app.press('Share'), 'For a report'),
      notice: after(() => app.press('Copy a link'), 'The link is copied.'),
      open: after(() => app.press('Open'), 'My works'),
      large: after(() => app.example('Coursework size').then(() => app.choose('Search')), 'N = 10,000'),
      invalid: after(() => app.example('Example 2'), 'follows a zero'),
      editing: after(() => app.cell(1, 2).dblclick(), 'Repair'),
      generator: after(() => app.press('Random…'), 'Random instance'),
      preview: after(
        () => dismiss().then(() => app.upload('jobs.csv', 'Title\njob,time\na,2')),
        'Skipped line',
      ),
      help: after(() => dismiss().then(() => page.keyboard.press('?')), 'Make one step'),
      presentation: () => dismiss().then(() => app.press('Presentation mode')),
      lessons: after(
        () =>
          app
            .press('Leave presentation mode')
            .then(() => page.getByRole('link', { name: 'Lessons' }).click()),
        'Seven short',
      ),
      lesson: after(
        () =>
          page
            .getByRole('link', { name: '4 The Trap' })
            .click()
            .then(() => app.press('At 186')),
        'Not quite',
      ),
      experiments: after(
        () => page.getByRole('link', { name: 'Experiments' }).click(),
        'One run proves nothing',
      ),
      compare: experiment('Compare'),
      sweep: experiment('Sweep'),
      parallel: experiment('Parallel'),
    };
    const found = {};
    for (const [name, show] of Object.entries(screens)) {
      await show();
      const violations = await app.axe();
      if (violations.length > 0) found[name] = violations.slice(0, 5);
    }
    expect(found).toEqual({});
  },
  300_000,
);
