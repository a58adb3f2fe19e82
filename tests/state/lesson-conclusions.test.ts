import { expect, onTestFinished, test, vi } from 'vitest';
import { solve } from '../../src/anneal/solve';
import { optimalK2 } from '../../src/model/optimum';
import { setSchedule, setSeed } from '../../src/state/edits';
import { awaitsVerdict } from '../../src/state/run-store';
import { createSession } from '../../src/state/session';
import { LESSONS } from '../../src/ui/lessons/lessons';
import { localConnect } from '../support/local-worker';

const until = (check) => vi.waitUntil(check, { timeout: 20_000, interval: 5 });

function open(lesson, number, patch = {}) {
  const { document: planned, task } = LESSONS.en[lesson - 1].pages[number - 1];
  const session = createSession({ ...planned, ...patch }, localConnect());
  const { run, documents } = session;
  onTestFinished(() => run.release());
  const state = () => run.store.getState();
  const conclude = (trail = []) =>
    task.conclude({ ...state(), language: 'en', planned, document: documents.get(), trail });
  const reach = async (step) => {
    run.seek(step);
    await until(() => state().snapshot?.step === step);
  };
  const finish = async () => {
    run.finish();
    await until(() => state().snapshot?.stop);
    return conclude();
  };
  return { run, documents, planned, state, conclude, reach, finish };
}

function quoted(document) {
  const { final, best } = solve(document);
  const gap = Number((100 * (best / optimalK2(document.instance) - 1)).toPrecision(2));
  return `K2 = ${final.toLocaleString('en')}. Its best, ${best.toLocaleString('en')}, is ${gap}% above`;
}

test('a conclusion quotes the run that was made, with any seed', async () => {
  const { documents, conclude, finish } = open(5, 3);
  expect(conclude()).toBeNull();
  const planned = await finish();
  expect(planned).toEqual({ kind: 'met', text: expect.stringContaining(quoted(documents.get())) });
  documents.edit(setSeed(2));
  expect(conclude()).toBeNull();
  const { text } = await finish();
  expect(text).toContain(quoted(documents.get()));
  expect(text).toContain('seed was changed to 2');
});

test('a quenched run gets its own figures, the cause, and no tick', async () => {
  const { run, documents, reach, finish } = open(5, 3);
  await reach(50_000);
  run.changeTemperature({ temperature: 0, hold: true });
  const { kind, text } = await finish();
  expect(kind).toBe('otherwise');
  expect(text).toContain(quoted(documents.get()));
  expect(text).toContain('quenched at step 50,000');
});

test('descent from an edited start is not passed off as the Trap', async () => {
  const { documents, finish } = open(4, 1);
  documents.edit(
    setSchedule([
      [1, 2, 5],
      [6, 4, 3],
    ]),
  );
  expect(await finish()).toEqual({ kind: 'otherwise', text: expect.stringMatching(/186.*start was edited/) });
});

test('the way out of the Trap is told as it was walked', () => {
  const { conclude } = open(4, 2, {
    schedule: [
      [1, 2, 5],
      [6, 4, 3],
    ],
  });
  expect(conclude([194, 230, 201, 186])).toEqual({ kind: 'met', text: expect.stringContaining('up to 230') });
  expect(conclude([194, 186]).kind).toBe('otherwise');
});

test('a run that froze away from theory gets no tick', async () => {
  const schedule = [
    [1, 3, 5],
    [6, 4, 2],
  ];
  const { settings } = LESSONS.en[5].pages[2].document;
  const { run, reach, conclude } = open(6, 3, { schedule, settings: { ...settings, start: 'given' } });
  run.changeTemperature({ temperature: 0.1, hold: true });
  await reach(10_000);
  expect(conclude()).toEqual({
    kind: 'otherwise',
    text: expect.stringMatching(/this run 0%.*differ by 100%.*frozen/),
  });
});

test('a held move waits for the next step, which reveals it and makes no other', async () => {
  const { run, state, reach } = open(3, 1);
  await reach(20);
  await reach(5);
  const before = state().snapshot;
  run.setAsking(true);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  run.step();
  await vi.advanceTimersByTimeAsync(60_000);
  const { proposal, snapshot, ahead } = state();
  expect([awaitsVerdict(state()), snapshot.step, snapshot.history, ahead]).toEqual([
    true,
    5,
    before.history,
    null,
  ]);
  run.step();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([state().proposal, state().snapshot.step, state().snapshot.last]).toEqual([null, 6, proposal]);

  run.step();
  await vi.advanceTimersByTimeAsync(60_000);
  const shown = new Set();
  run.store.subscribe((now) => shown.add(now.snapshot?.step));
  run.back();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([[...shown], state().proposal]).toEqual([[6], null]);
});
