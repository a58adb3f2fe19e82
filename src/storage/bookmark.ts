import * as v from 'valibot';
import type { WebStorage } from './web-storage';

const KEY = 'anneal-lab:bookmark';

const bookmarkSchema = v.object({
  id: v.string(),
  writer: v.string(),
  base: v.nullable(v.string()),
  name: v.nullable(v.string()),
  fromLink: v.boolean(),
  link: v.nullable(v.string()),
  /** False for an example or a link that has not been edited. */
  listed: v.boolean(),
  at: v.number(),
  /** The document, where the shelf may not have it. */
  text: v.nullable(v.string()),
});

/** Which work was open. A tab keeps one for its reloads, and the browser one for the next visit. */
export type Bookmark = v.InferOutput<typeof bookmarkSchema>;

export function readBookmark(storage: WebStorage): Bookmark | null {
  return storage.read(KEY, bookmarkSchema);
}

export function writeBookmark(storage: WebStorage, bookmark: Bookmark): void {
  if (!storage.write(KEY, bookmark)) storage.write(KEY, { ...bookmark, text: null });
}
