import type { LabDocument } from '../formats/document';
import { align, losesHalf, type Origins } from '../model/align';

/** What a state of a work was reached from, by changes of the instance alone. */
export interface Footing {
  /** The work as it was opened, or last worked on in another way. Null while its jobs are being entered. */
  settled: LabDocument | null;
  /** Where each job stands in `settled`. Null if the jobs are the same. */
  origins: Origins | null;
  /** The work before the latest changes, if they were all of M: they may be meant for the next exercise. */
  beforeM: LabDocument | null;
  /** Its list was typed with no M before it, so an M that follows is its own. */
  awaitsM: boolean;
}

/** Held beside the documents, so that undo and redo bring each one's footing back with it. */
const footings = new WeakMap<LabDocument, Footing>();

export function footingOf(document: LabDocument): Footing {
  return footings.get(document) ?? { settled: document, origins: null, beforeM: null, awaitsM: false };
}

export function setFooting(document: LabDocument, footing: Partial<Footing>): void {
  footings.set(document, { ...footingOf(document), ...footing });
}

/** The user has taken the work as it stands: opened it, named it or run it. */
export function settle(document: LabDocument): void {
  footings.delete(document);
}

/** Notes that `next` is an edit of `before`. An edit of anything but M and the durations settles the work. */
export function noteEdit(before: LabDocument, next: LabDocument): void {
  const footing = footingOf(before);
  const [old, { m, durations }] = [before.instance, next.instance];
  if (durations !== old.durations) {
    const step = footing.settled && align(old.durations, durations);
    const origins = step?.map((job) => (footing.origins ? (footing.origins[job - 1] ?? 0) : job)) ?? null;
    setFooting(next, { ...footing, origins, beforeM: null });
  } else if (m !== old.m)
    setFooting(next, { ...footing, beforeM: footing.awaitsM ? null : (footing.beforeM ?? before) });
}

/** Equal durations and nothing else are what New work and Add job give, and no exercise. */
function isExercise({ instance: { durations, names }, schedule, spareSchedule }: LabDocument): boolean {
  return Boolean(names ?? schedule ?? spareSchedule) || durations.some((p) => p !== durations[0]);
}

/** The settled work, if the edits that led to `document` have made another exercise of it. */
export function overwrittenBy(document: LabDocument): LabDocument | null {
  const { settled, origins } = footingOf(document);
  if (!settled || !origins || !isExercise(settled)) return null;
  return losesHalf(settled.instance.durations, document.instance.durations, origins) ? settled : null;
}

/** The work as it was before its M was set for the exercise `next`, if it was. */
export function beforeMFor(document: LabDocument, next: LabDocument): LabDocument | null {
  return next.instance.m === document.instance.m ? footingOf(document).beforeM : null;
}
