import * as v from 'valibot';
import type { LabDocument } from '../formats/document';

const labelSchema = v.object({
  id: v.string(),
  /** Null until the user gives one. */
  name: v.nullable(v.string()),
  createdAt: v.number(),
  savedAt: v.number(),
  n: v.number(),
  m: v.number(),
  first: v.array(v.number()),
  /** It is somebody's link, edited, so it is never taken for the user's own work. */
  fromLink: v.boolean(),
  /** The packed link that it began as. */
  link: v.nullable(v.string()),
  /** Who wrote it last: a tab takes a new name for every work that it opens. */
  writer: v.string(),
  /** Rises with each of that writer's saves. */
  count: v.number(),
});

/** All that the list needs to know of a work, so that listing reads no document. */
export type Label = v.InferOutput<typeof labelSchema>;
export type Summary = Pick<Label, 'n' | 'm' | 'first'>;

export const saveSchema = v.object({
  label: labelSchema,
  /** The revision that the writer started from. */
  base: v.nullable(v.string()),
  /** The document as a file would hold it. Text, so that even a damaged one is kept as it is. */
  text: v.string(),
});

export type Save = v.InferOutput<typeof saveSchema>;

export function summaryOf({ instance: { m, durations } }: LabDocument): Summary {
  return { n: durations.length, m, first: durations.slice(0, 6) };
}

export function revisionOf({ writer, count }: Label): string {
  return `${writer}:${count}`;
}

/** Whether `stored` holds changes that this writer has not seen. */
export function isAhead(stored: Label, writer: string, base: string | null): boolean {
  return stored.writer !== writer && revisionOf(stored) !== base;
}

/** Where a save goes when its work is ahead. Always the same place, so a repeated save makes one copy. */
export function copyId(id: string, writer: string): string {
  return `${id}+${writer}`;
}

/** The label to store in place of `stored`, or null if a later save is there already. */
export function succeed(stored: Label | undefined, label: Label, id: string): Label | null {
  if (!stored) return id === label.id ? label : { ...label, id, createdAt: label.savedAt };
  if (stored.writer === label.writer && stored.count > label.count) return null;
  // A rename is no revision, and may have come from another tab.
  return { ...label, id, name: stored.name, createdAt: stored.createdAt };
}
