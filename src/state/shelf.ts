import * as v from 'valibot';
import {
  type DocumentProblem,
  type LabDocument,
  type Opened,
  parseDocument,
  serializeDocument,
} from '../formats/document';
import { fail, type Result } from '../model/result';

const DOCUMENT = 'anneal-lab:work:';
const LABEL = 'anneal-lab:label:';
/** Of each kind, so that opening many links cannot push the user's own work out. */
const MOST_KEPT = 20;

const labelSchema = v.object({
  savedAt: v.number(),
  n: v.number(),
  m: v.number(),
  first: v.array(v.number()),
  /** It began as somebody's link, so it is never taken for the user's own work. */
  fromLink: v.boolean(),
});

export type ShelfEntry = v.InferOutput<typeof labelSchema> & { id: string };

function parseOrNull(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return null;
  }
}

/** Autosaved documents, each under its own keys so that tabs never write over one another. */
export class Shelf {
  /** A getter, because merely naming a blocked storage throws. */
  private readonly storage: () => Storage;

  constructor(storage: () => Storage) {
    this.storage = storage;
  }

  /** The latest first. Empty if the storage is blocked. */
  list(): ShelfEntry[] {
    try {
      const keys = Object.keys(this.storage()).filter((key) => key.startsWith(LABEL));
      const entries = keys.flatMap((key) => {
        const label = v.safeParse(labelSchema, parseOrNull(this.storage().getItem(key)));
        return label.success ? { ...label.output, id: key.slice(LABEL.length) } : [];
      });
      return entries.sort((a, b) => b.savedAt - a.savedAt);
    } catch {
      return [];
    }
  }

  read(id: string): Result<Opened, DocumentProblem> {
    const stored = parseOrNull(this.storage().getItem(DOCUMENT + id));
    return stored === null ? fail({ code: 'bad-document', path: 'format' }) : parseDocument(stored);
  }

  /** Throws if the storage is full or blocked. */
  write(id: string, document: LabDocument, fromLink: boolean): void {
    const { m, durations } = document.instance;
    const others = this.list().filter((entry) => entry.id !== id);
    const savedAt = Math.max(Date.now(), (others[0]?.savedAt ?? 0) + 1);
    this.storage().setItem(DOCUMENT + id, serializeDocument(document));
    this.storage().setItem(
      LABEL + id,
      JSON.stringify({ savedAt, n: durations.length, m, first: durations.slice(0, 6), fromLink }),
    );
    for (const old of others.filter((entry) => entry.fromLink === fromLink).slice(MOST_KEPT - 1))
      this.remove(old.id);
  }

  remove(id: string): void {
    this.storage().removeItem(LABEL + id);
    this.storage().removeItem(DOCUMENT + id);
  }
}
