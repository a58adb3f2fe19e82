import { expect, test } from 'vitest';
import { lessonText } from '../../src/i18n/lessons';
import { LESSONS } from '../../src/ui/lessons/lessons';
import { openApp, useBrowser } from './driver';

useBrowser();

const finish = (app) => app.finish();
const typeFrom =
  (row, column, ...texts) =>
  async (app) => {
    await app.cell(row, column).click();
    for (const key of texts.flatMap((text) => [text, 'Tab'])) await app.page.keyboard.press(key);
  };
const exchanging = async (app) => {
  await app.finish();
  expect(await app.value('k2-best')).toBeGreaterThan(await app.value('k2-optimum'));
  await app.page.getByLabel('Exchange between rows').check();
  await app.finish();
};

/** What a student does for each page's task, following its words. */
const TASKS = [
  [null, typeFrom(1, 2, '2', '3', '4'), typeFrom(1, 2, '0'), null],
  [
    null,
    (app) => app.drag(4, 2),
    async (app) => {
      await app.drag(1, 5, 1);
      await app.drag(2, 3);
    },
  ],
  [
    async (app) => {
      for (let k = 0; k < 3; k++) await app.press('Step');
    },
    (app) => app.press('Next uphill move'),
    finish,
  ],
  [
    finish,
    async (app) => {
      await app.drag(3, 2, 1);
      await app.drag(2, 5);
    },
    finish,
  ],
  [finish, finish, finish, finish],
  [
    null,
    finish,
    async (app) => {
      await app.press('Step');
      await app.page.getByLabel('Set the temperature by hand').fill('20');
    },
  ],
  [exchanging, exchanging, null],
];

test.each([1, 2, 3, 4, 5, 6, 7])(
  'lesson %i can be done as it says, and leaves the user’s work alone',
  async (number) => {
    const app = await openApp();
    await app.fill('Duration of job 1', '55');
    const own = await app.screen();
    await app.page.goto(`${app.page.url().split('#')[0]}#/lessons/${number}`);
    for (const [index, { body, question, task }] of lessonText.en.lessons[number - 1].pages.entries()) {
      await app.sees(body);
      if (question) {
        await app.press(question.options[LESSONS[number - 1][index].answer]);
        await app.sees(`Right. ${question.why}`);
      }
      if (task) {
        expect(await app.page.getByText(task.done).count()).toBe(0);
        await TASKS[number - 1][index](app);
        await app.sees(task.done);
      }
      await app.page.keyboard.press('PageDown');
    }
    await app.page.getByRole('link', { name: 'Workbench' }).click();
    await app.page.reload();
    await app.sees('Add a job');
    expect(await app.screen()).toEqual(own);
  },
);
