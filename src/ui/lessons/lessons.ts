import { generateInstance } from '../../anneal/random/generate';
import type { Settings } from '../../anneal/settings';
import type { LabDocument } from '../../formats/document';
import { EXAMPLES } from '../../model/examples';
import { documentFor } from '../../state/edits';
import type { RunState } from '../../state/run-store';
import type { Panel } from '../../state/session';
import type { StagePart } from '../stage/Stage';

/** What a page of a lesson puts on the stage. Its words are at the same index in `lessonText`. */
export interface LessonPage {
  document: LabDocument;
  panel?: Panel;
  /** Steps a second. */
  speed?: number;
  descent?: boolean;
  offersExchange?: boolean;
  /** The right option of the page's question. */
  answer?: number;
  /** Whether the page's task has been done. */
  done?: (state: RunState) => boolean;
}

const { example1, example2, example3, trap, opening } = EXAMPLES;
const fortyJobs = {
  instance: generateInstance({ n: 40, m: 4, shortest: 1, longest: 100, seed: 3 }),
  schedule: null,
};
const looseTrap = { ...trap, schedule: null };

const steadily = (t0: number, steps: number): Partial<Settings> => ({ law: 'constant', t0, steps });
const cooled = (settings: Partial<Settings>): LabDocument =>
  documentFor(fortyJobs, { t0: 100, tMin: 0.5, steps: 200_000, stopWhenCold: false, ...settings }, 1);

const isValid = ({ setup }: RunState): boolean => setup.start !== null;
const hasEnded = ({ snapshot }: RunState): boolean => Boolean(snapshot?.stop);
const madeOptimal = ({ setup, reference }: RunState): boolean => setup.startValue === reference.value;
const foundOptimum = ({ snapshot, reference }: RunState): boolean => snapshot?.best === reference.value;

/** By lesson number. */
export const LEFT_OUT: Readonly<Record<number, readonly StagePart[]>> = {
  5: ['matrix', 'step'],
  6: ['matrix'],
};

export const LESSONS: readonly (readonly LessonPage[])[] = [
  [
    { document: documentFor(example1), panel: 'working', answer: 1 },
    { document: documentFor(example2), panel: 'working', done: isValid },
    { document: documentFor(example3), panel: 'working', done: isValid },
    { document: documentFor({ ...example3, schedule: [[1, 2], [2]] }), panel: 'working', answer: 1 },
  ],
  [
    { document: documentFor(example1), panel: 'working', answer: 2 },
    {
      document: documentFor(example1),
      panel: 'working',
      answer: 0,
      done: ({ setup }) => setup.startValue === 19,
    },
    { document: documentFor(example1), panel: 'working', done: madeOptimal },
  ],
  [
    {
      document: documentFor(opening, steadily(10, 1000)),
      speed: 1,
      done: ({ snapshot }) => (snapshot?.step ?? 0) >= 3,
    },
    {
      document: documentFor(opening, steadily(10, 1000)),
      speed: 1,
      answer: 1,
      done: ({ snapshot }) => Boolean(snapshot?.last?.accepted && snapshot.last.delta > 0),
    },
    {
      document: documentFor(opening, { t0: 10, tMin: 1, steps: 10_000 }),
      speed: 1000,
      answer: 2,
      done: hasEnded,
    },
  ],
  [
    { document: documentFor(trap, steadily(0, 2000)), speed: 300, answer: 1, done: hasEnded },
    { document: documentFor(trap, steadily(0, 2000)), done: madeOptimal },
    {
      document: documentFor(trap, { t0: 10, tMin: 0.3, steps: 2000 }, 1),
      speed: 100,
      descent: true,
      done: foundOptimum,
    },
  ],
  [
    { document: cooled({ alpha: 0.5, hold: 20 }), speed: 30_000, answer: 1, done: hasEnded },
    { document: cooled({ tMin: 70 }), speed: 30_000, answer: 1, done: hasEnded },
    { document: cooled({}), speed: 30_000, done: hasEnded },
    { document: cooled({ stopOnStall: true, stall: 100 }), speed: 100, answer: 0, done: hasEnded },
  ],
  [
    { document: documentFor(looseTrap, steadily(10, 200_000)), panel: 'theory', answer: 1 },
    {
      document: documentFor(looseTrap, steadily(10, 200_000)),
      panel: 'theory',
      speed: 10_000,
      done: hasEnded,
    },
    {
      document: documentFor(looseTrap, steadily(10, 2_000_000)),
      panel: 'theory',
      speed: 10_000,
      done: ({ snapshot }) => snapshot !== null && snapshot.temperature <= 1,
    },
  ],
  [
    {
      document: documentFor(trap, steadily(0, 2000)),
      speed: 3,
      offersExchange: true,
      answer: 0,
      done: foundOptimum,
    },
    {
      document: documentFor(opening, steadily(0, 3000), 3),
      speed: 1000,
      offersExchange: true,
      done: foundOptimum,
    },
    { document: documentFor(opening), descent: true, answer: 1 },
  ],
];
