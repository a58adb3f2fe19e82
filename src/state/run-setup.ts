import { temperatureAt } from '../anneal/cooling/live-changes';
import { type Plan, planRun } from '../anneal/cooling/plan';
import { CRITERIA, type CriterionId, defaultsFor } from '../anneal/criteria/criteria';
import { FlatSchedule } from '../anneal/schedule/flat-schedule';
import { type Packed, pack } from '../anneal/schedule/packed';
import { startRows } from '../anneal/schedule/start';
import { Timetable } from '../anneal/schedule/timetable';
import type { RunInput, Settings } from '../anneal/settings';
import type { LabDocument } from '../formats/document';
import { type Instance, totalWork } from '../model/instance';
import type { Draft } from '../model/matrix';
import { optimalK2, optimalRows } from '../model/optimum';
import { asRows, findViolations, type Violation } from '../model/validity';
import { canCheckLocalMinimum, isLocalMinimum } from '../theory/local-minimum';
import type { Snapshot } from '../worker/messages';

export const VIEWS = ['current', 'best', 'optimal'] as const;
export type View = (typeof VIEWS)[number];

/** What follows from a document before anything runs. */
export interface RunSetup {
  instance: Instance;
  criterion: CriterionId;
  plan: Plan;
  optimum: number;
  /** Null, like `start`, while the hand-made matrix has violations. */
  input: RunInput | null;
  start: Timetable | null;
  startValue: number | null;
  violations: Violation[];
  draft: Draft | null;
  /** The temperature of the first step. */
  temperature: number;
  /** A temperature at which this instance is well stirred. */
  hot: number;
  /** The length of the chart's time axis, which holds still during a run. */
  timeSpan: number;
  startsInMinimum: boolean;
}

/** Room for the start, and for the loads that the run's first temperature makes likely. */
function timeSpanFor({ m, durations }: Instance, start: Timetable, temperature: number): number {
  const work = totalWork(durations);
  const longest = durations.reduce((most, duration) => Math.max(most, duration));
  const likely =
    Math.max(longest, work / m) + longest / 3 + 1.6 * Math.sqrt((temperature * work) / durations.length);
  return Math.min(work, Math.max(start.makespan, likely));
}

function isMinimum(start: Timetable, { moves, criterion }: Settings): boolean {
  if (!canCheckLocalMinimum(start.jobs.length, start.loads.length)) return false;
  const schedule = new FlatSchedule(start);
  const tracker = CRITERIA[criterion].track(schedule, start.p);
  tracker.evaluate();
  return isLocalMinimum(schedule, tracker, moves);
}

function perInstance<Value>(compute: (instance: Instance) => Value): (instance: Instance) => Value {
  let latest: { instance: Instance; value: Value } | undefined;
  return (instance) => {
    if (latest?.instance !== instance) latest = { instance, value: compute(instance) };
    return latest.value;
  };
}

const optimumOf = perInstance(optimalK2);
const optimalTimetable = perInstance(
  (instance) => new Timetable(pack(optimalRows(instance)), instance.durations),
);

export function setupFor(document: LabDocument): RunSetup {
  const { instance, settings, schedule: draft } = document;
  const n = instance.durations.length;
  const schedule = draft && asRows(draft, n);
  const plan = planRun(instance, settings);
  const temperature = temperatureAt(plan, document.changes, 0);
  const known = {
    instance,
    criterion: settings.criterion,
    plan,
    temperature,
    draft,
    optimum: optimumOf(instance),
    hot: defaultsFor(instance, settings.criterion).hot,
  };
  if (draft && !schedule)
    return {
      ...known,
      input: null,
      start: null,
      startValue: null,
      violations: findViolations(draft, n),
      timeSpan: 0,
      startsInMinimum: false,
    };
  const input = { ...document, schedule };
  const start = new Timetable(pack(startRows(input)), instance.durations);
  const timeSpan = timeSpanFor(instance, start, temperature);
  const startValue = CRITERIA[settings.criterion].measure(start).value;
  return {
    ...known,
    input,
    start,
    startValue,
    violations: [],
    timeSpan,
    startsInMinimum: isMinimum(start, settings),
  };
}

/** The one schedule that the matrix, the chart and the working all show. Null if it is invalid. */
export function timetableFor(
  { instance, start }: RunSetup,
  snapshot: Snapshot | null,
  view: View,
): Timetable | null {
  if (!start) return null;
  if (view === 'optimal') return optimalTimetable(instance);
  if (!snapshot) return start;
  const schedule: Packed = view === 'best' ? snapshot.bestSchedule : snapshot.current;
  return new Timetable(schedule, instance.durations);
}
