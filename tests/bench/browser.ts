import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { serializeDocument } from '../../src/formats/document';
import { ensureChromium, launchChromium } from '../support/chromium';
import { command } from '../support/command';
import { inputFor, randomInstance } from '../support/runs';
import { firstScreenBytes, serveSite } from '../support/site';
import { figure, machine, median, table } from './report';

const minutes = Number(parseArgs({ options: { minutes: { type: 'string', default: '10' } } }).values.minutes);

ensureChromium();
const site = await serveSite();
const browser = await launchChromium();
console.log(`${machine}, Chromium ${browser.version()}`);

const documentOf = (n, m, settings = {}) =>
  serializeDocument({ ...inputFor(randomInstance(n, m), settings), changes: [] });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function open(file) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${site.url}?lang=en`);
  const started = performance.now();
  await page
    .getByTestId('open-file')
    .setInputFiles({ name: 'file', mimeType: 'text/plain', buffer: Buffer.from(file) });
  await press(page, 'Load');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  return { page, loadSeconds: (performance.now() - started) / 1000 };
}

/** Milliseconds from a click on a button until an element's text changes to match. Timed inside the page. */
function timeClick(page, name, selector, pattern) {
  return page.evaluate(
    ([label, watched, source]) =>
      new Promise((resolve) => {
        const element = document.querySelector(watched);
        const started = performance.now();
        new MutationObserver(
          () => new RegExp(source).test(element.textContent) && resolve(performance.now() - started),
        ).observe(element, { subtree: true, childList: true, characterData: true });
        [...document.querySelectorAll('button')].find((button) => button.textContent === label).click();
      }),
    [name, selector, pattern],
  );
}

function frameRate(page) {
  return page.evaluate(`new Promise((resolve) => {
    const end = performance.now() + 5000;
    let frames = 0;
    const count = () => (performance.now() < end ? (frames++, requestAnimationFrame(count)) : resolve(frames / 5));
    count();
  })`);
}

/** The tab's whole process, worker included, less the code that it shares with others. Linux only. */
async function megabytes() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => `/proc/${id}/status`)
    .filter(existsSync);
  return (
    Math.max(
      0,
      ...files.map((file) => Number(/RssAnon:\s+(\d+)/.exec(readFileSync(file, 'utf8'))[1]) / 1024),
    ) || NaN
  );
}

const row = table('The page', 'measure', 'result');
{
  const page = await browser.newPage();
  row(
    'JavaScript of the first screen, gzipped',
    `${figure((await firstScreenBytes(page, site.url)) / 1000)} kB`,
  );
  await page.close();
}

for (const [n, m, steps] of [
  [100, 4, 1e8],
  [1000, 10, 1e8],
  [10_000, 32, 1e8],
  [100_000, 100, 5e7],
]) {
  const file = documentOf(n, m, { steps, t0: 50, tMin: 2 });
  const ratios = [];
  for (let k = 0; k < 3; k++) {
    const { page } = await open(file);
    const inPage = (await timeClick(page, 'Finish', '.status', '^Stopped')) / 1000;
    await page.close();
    ratios.push(command(['solve', '-', '--json'], file).lines()[0].seconds / inPage);
  }
  row(`${figure(n)}×${m}: speed with live views, against the command`, `${figure(median(ratios), 2)}×`);
}

{
  const { page } = await open(documentOf(100_000, 100, { steps: 2e10 }));
  const idle = await frameRate(page);
  await press(page, 'Finish');
  row(
    '100,000×100: frames a second, idle and running',
    `${figure(idle, 2)} and ${figure(await frameRate(page), 2)}`,
  );
  const waits = [];
  for (let k = 0; k < 15; k++) {
    waits.push(await timeClick(page, 'Pause', '.transport .run', 'Run'));
    await press(page, 'Finish');
    await page.waitForTimeout(500 + 37 * k);
  }
  row(
    '100,000×100: Pause answers in, median and worst of 15',
    `${figure(median(waits), 2)} and ${figure(Math.max(...waits), 2)} ms`,
  );
  const samples = [];
  for (let k = 0; k < 10; k++) {
    await page.waitForTimeout(minutes * 6000);
    samples.push(figure(await megabytes()));
  }
  row(`100,000×100: memory, ten readings over ${minutes} minutes`, `${samples.join(', ')} MB`);
  await press(page, 'Pause');
  await page.close();
}

for (const n of [100_000, 500_000]) {
  const { page, loadSeconds } = await open(`100,${n}\n${randomInstance(n, 100).durations.join('\n')}`);
  const first = await timeClick(page, 'Finish', '[data-testid=step]', '[1-9]');
  row(
    `${figure(n)}×100: import from text, then the first frame of a run`,
    `${figure(loadSeconds, 2)} s, then ${figure(first / 1000, 2)} s`,
  );
  await page.close();
}

await browser.close();
site.close();
