import type { LabDocument } from '../formats/document';
import { align, replacesMost } from '../model/align';
import type { Durations } from '../model/instance';
import type { DocumentStore } from './document-store';
import { replaceInstance, setDurations } from './edits';

/** A shorter list that is typed over again was a false start, and not an exercise to keep. */
const FEWEST_JOBS_KEPT = 3;

/**
 * One act of typing in the list field. The list is applied many times on the way, and each time to the
 * work as it stood at the beginning, so a half-typed state costs no name and no place in the matrix.
 */
export class ListTyping {
  private readonly documents: DocumentStore;
  private base: LabDocument;
  private applied: LabDocument;
  private untouched = Infinity;
  private confirmed = false;
  /** Whose work is on screen: the one that was there, one that this typing began, or a finished one. */
  private work: 'old' | 'new' | 'finished' = 'old';

  constructor(documents: DocumentStore) {
    this.documents = documents;
    this.base = this.applied = documents.get();
  }

  /** The text was changed just after this many jobs. */
  touch(jobsBefore: number): void {
    this.untouched = Math.min(this.untouched, jobsBefore);
  }

  /** The user has pressed Enter on the list that was last applied. */
  confirm(): void {
    this.confirmed = true;
  }

  /** The whole text is being typed over. What was finished by then must not go with it. */
  wipe(): void {
    const n = this.applied.instance.durations.length;
    if (this.work === 'new' && n >= FEWEST_JOBS_KEPT) this.work = 'finished';
    if (this.work === 'old' && (this.confirmed || n >= this.base.instance.durations.length))
      this.base = this.applied;
  }

  /** `scale` is what the typed numbers were multiplied by. */
  apply(durations: Durations, scale = 1): void {
    const { documents } = this;
    this.followOtherEdits();
    if (String(durations) === String(this.applied.instance.durations)) return;
    const { base } = this;
    const old = base.instance.durations.map((duration) => duration * scale);
    const origins = align(old, durations, this.untouched);
    const another = replacesMost(old, durations, origins);
    const next = another
      ? replaceInstance({ m: base.instance.m, durations })(base)
      : { ...setDurations(durations, origins)(base), changes: [] };

    if (this.work === 'old' && !another) documents.edit(() => next);
    else {
      // The old work is left whole, without the deletions that led up to this.
      if (this.work === 'old' && this.applied !== base) documents.edit(() => base);
      if (this.work === 'new') documents.replace(next, { continuing: true });
      else documents.replace(next);
      this.work = 'new';
    }
    this.applied = documents.get();
    this.confirmed = false;
  }

  /** While a question waits, the user may edit something else, and that must stay. */
  private followOtherEdits(): void {
    const current = this.documents.get();
    const parts = ['instance', 'schedule', 'spareSchedule', 'settings', 'seed'] as const;
    if (parts.every((part) => current[part] === this.applied[part])) return;
    this.base = this.applied = current;
    this.work = 'old';
  }
}
