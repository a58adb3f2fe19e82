import * as v from 'valibot';
import { revisionOf, type Save, saveSchema } from './label';
import type { WebStorage } from './web-storage';

const PREFIX = 'anneal-lab:splice:';

const spliceSchema = v.object({
  ...saveSchema.entries,
  /** The stored revision in whose text `text` goes between the first `head` and the last `tail` characters. */
  into: v.string(),
  head: v.number(),
  tail: v.number(),
});

/** A save too large for the journal, cut down to the part that differs from the stored one. */
export type Splice = v.InferOutput<typeof spliceSchema>;

export function writeSplice(storage: WebStorage, stored: Save, save: Save): void {
  const [old, { text }] = [stored.text, save];
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  const into = revisionOf(stored.label);
  storage.write(PREFIX + save.label.id, {
    ...save,
    into,
    head,
    tail,
    text: text.slice(head, text.length - tail),
  });
}

export function listSplices(storage: WebStorage): Splice[] {
  return storage.keysAfter(PREFIX).flatMap((id) => storage.read(PREFIX + id, spliceSchema) ?? []);
}

export function removeSplice(storage: WebStorage, { label }: Splice): void {
  storage.remove(PREFIX + label.id);
}

/** Null if the stored work has moved on, as it has when the whole save got through after all. */
export function applySplice({ label, base, into, head, tail, text }: Splice, stored: Save): Save | null {
  if (revisionOf(stored.label) !== into) return null;
  return {
    label,
    base,
    text: stored.text.slice(0, head) + text + stored.text.slice(stored.text.length - tail),
  };
}
