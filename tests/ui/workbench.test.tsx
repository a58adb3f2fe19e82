import { cleanup, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { solve } from '../../src/anneal/solve';
import { EXAMPLES } from '../../src/model/examples';
import { documentFor } from '../../src/state/edits';
import { preferences } from '../../src/state/preferences';
import { createSession } from '../../src/state/session';
import { SessionContext } from '../../src/ui/common/hooks';
import { InstanceEditor } from '../../src/ui/instance/InstanceEditor';
import { SettingsPanel } from '../../src/ui/settings/SettingsPanel';
import { Stage } from '../../src/ui/stage/Stage';
import { localConnect } from '../support/local-worker';

let session: ReturnType<typeof createSession>;

beforeEach(() => {
  // jsdom has no layout, and windowed lists draw nothing in a box of no size.
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  );
  for (const size of ['clientWidth', 'clientHeight'])
    vi.spyOn(Element.prototype, size, 'get').mockReturnValue(600);
  Element.prototype.scrollTo = () => {};
  preferences.setState({ language: 'en' });
});

afterEach(() => {
  cleanup();
  session.run.release();
});

function show(example = EXAMPLES.example1, options = {}) {
  session = createSession(documentFor(example), localConnect(options));
  render(
    <SessionContext value={session}>
      <InstanceEditor />
      <SettingsPanel />
      <Stage />
    </SessionContext>,
  );
  return userEvent.setup();
}

const value = (id) => screen.getByTestId(id).dataset.value;
const button = (name) => screen.getByRole('button', { name });
const cells = () => [...screen.getByTestId('schedule-matrix').querySelectorAll('[data-column]')];
const until = (check) => waitFor(check, { timeout: 30_000 });

async function fill(user, label, text) {
  await user.clear(screen.getByLabelText(label));
  await user.type(screen.getByLabelText(label), `${text}{Enter}`);
}

test('Example 1 shows its matrix with zeros, and each row’s length, load and share', () => {
  show();
  const rows = [...screen.getByTestId('schedule-matrix').querySelectorAll('tbody tr')];
  expect(
    rows.map((row) => [...row.querySelectorAll('.cell, .sum')].map((cell) => cell.textContent).join(' ')),
  ).toEqual(['1 3 0 0 0 2 7 10', '2 4 5 0 0 3 5 10']);
  expect(['k2-current', 'k2-optimum', 'makespan'].map(value)).toEqual(['20', '18', '7']);
});

test.each([
  ['Duration of job 2', '0', /Job 2\. Enter a whole number, 1 or more/],
  ['Processors, M', '10001', /from 1 to 10,000/],
  [/type or paste a list/, '4, x, 6', /Job 2 has duration “x”/],
  ['Steps', '1.5', /whole number/],
])('a bad value in %s stays marked with its reason, and the work stands', async (label, text, reason) => {
  const user = show();
  const before = session.documents.get();
  await fill(user, label, text);
  expect(screen.getByRole('alert').textContent).toMatch(reason);
  expect([
    screen.getByLabelText(label).value.trim(),
    screen.getByLabelText(label).getAttribute('aria-invalid'),
  ]).toEqual([text, 'true']);
  expect(session.documents.get()).toBe(before);
});

test('an invalid matrix hides K2, the chart and Run, and Repair brings them back', async () => {
  const user = show();
  await user.click(cells()[1]);
  await user.keyboard('2{Enter}');
  screen.getByText('job 2 is in cells (1,2) and (2,1)');
  screen.getByText('job 3 is missing');
  expect(cells().filter((cell) => cell.getAttribute('aria-invalid'))).toHaveLength(2);
  expect([value('k2-current'), button('Run').disabled, screen.queryByRole('application')]).toEqual([
    undefined,
    true,
    null,
  ]);
  await user.click(button('Repair'));
  expect([value('k2-current'), button('Run').disabled]).toEqual(['19', false]);
});

test('pointing at a job lights it everywhere and gives its figures', async () => {
  await show().hover(cells()[6]);
  expect(screen.getByTestId('gantt').querySelector('.job-facts').textContent).toBe(
    'Job 4p4 = 1S4 = 2C4 = 3weight 2',
  );
  expect([
    document.querySelector('.job.lit .job-number').textContent,
    document.querySelector('.cell.lit').textContent,
  ]).toEqual(['4', '4']);
});

test('a step is proposed first and judged after', async () => {
  const user = show(EXAMPLES.opening);
  const drawn = [];
  session.run.store.subscribe(
    ({ proposal, snapshot }) => snapshot && drawn.push([snapshot.step, proposal !== null]),
  );
  await user.click(button('Next uphill move'));
  await until(() => screen.getByText('Accepted, although it is worse'));
  const step = Number(value('step'));
  expect(drawn).toEqual([
    [step - 1, true],
    [step, false],
  ]);
  expect(document.querySelector('[data-move]').dataset.move).toBe('made');
});

test('editing during a run ends it, and frames of the old run are dropped', async () => {
  const user = show(EXAMPLES.opening, { delay: () => 40 });
  await user.click(button('Run'));
  await until(() => expect(Number(value('step'))).toBeGreaterThan(0));
  await user.click(button('Add a job'));
  expect(value('step')).toBe('0');
  await user.click(button('Finish'));
  await until(() => screen.getByText(/Stopped at the step limit/));
  expect(Number(value('k2-current'))).toBe(solve(session.documents.get()).final);
});

test('after a crash the page says so, keeps the instance and runs again', async () => {
  let crashes = 1;
  const user = show(EXAMPLES.trap, { crashesOn: () => crashes-- > 0 });
  await user.click(button('Run'));
  await until(() => screen.getByText(/engine stopped unexpectedly/));
  expect(value('k2-current')).toBe('194');
  await user.click(button('Finish'));
  await until(() => expect(value('k2-best')).toBe('186'));
});

test('keys work on a Russian layout, and rest while typing', async () => {
  const user = show();
  const pressN = () => user.keyboard('[KeyN]');
  const seed = session.documents.get().seed;
  await user.click(screen.getByLabelText('Steps'));
  await pressN();
  expect(session.documents.get().seed).toBe(seed);
  await user.keyboard('{Escape}');
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'а', code: 'KeyF', bubbles: true }));
  await until(() => screen.getByText(/Stopped at the step limit/));
});

test('job names stay text', () => {
  const name = '<img src=x onerror=alert(1)> p_i';
  show({ instance: { m: 1, durations: [1], names: [name] }, schedule: null });
  expect(within(document.querySelector('.job')).getByText(name).children).toHaveLength(0);
});
