import { connectFirst } from './start';
// A worker of its own, so that the first screen does not carry it. See `connect.ts` for the two ways.
import TheoryWorker from './theory.worker?worker&inline';
import hostedWorker from './theory.worker?worker&url';
import type { TheoryQuestion } from './theory-tasks';

export const connectTheory = connectFirst<TheoryQuestion>([
  () => new TheoryWorker(),
  ...(hostedWorker ? [() => new Worker(hostedWorker)] : []),
]);
