import { fail, ok, type Result } from '../../../model/result';
import type { FileProblem } from '../problems';
import type { OnProgress } from '../progress';
import { type Entry, listEntries, TooLarge } from './archive';
import { DateStyles, SharedStrings, SheetText } from './cells';
import { decodeText, findElements, type Listener, parsePart } from './parts';

export interface Sheet {
  name: string;
  hidden: boolean;
  hasHiddenCells: boolean;
  /** Tab-separated, one line for each row. */
  text: string;
}

/** Excel spends about 50 bytes of markup on a cell, so this holds the most jobs in about ten columns. */
const UNPACKED_MEGABYTES = 256;

function checkSize(entries: readonly Entry[]): number {
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > UNPACKED_MEGABYTES * 2 ** 20) throw new TooLarge();
  return size;
}

function parseSheets(bytes: Uint8Array, onProgress?: OnProgress): Sheet[] {
  const entries = listEntries(bytes);
  const part = (path: string): Entry => {
    const entry = entries.get((path.startsWith('/') ? path.slice(1) : `xl/${path}`).toLowerCase());
    if (!entry) throw new Error(`No part ${path}`);
    return entry;
  };
  const [book, links] = [part('workbook.xml'), part('_rels/workbook.xml.rels')];
  checkSize([book, links]);
  const relations = findElements(links, 'Relationship');
  const related = (kind: string): Entry[] => {
    const target = relations.find(({ Type }) => Type?.endsWith(`/${kind}`))?.Target ?? `${kind}.xml`;
    const entry = entries.get(`xl/${target.replace(/^\/xl\//, '')}`.toLowerCase());
    return entry ? [entry] : [];
  };
  const targets = new Map(relations.map(({ Id, Target }) => [Id, Target]));
  const sheets = findElements(book, 'sheet').map((sheet) => ({
    name: decodeText(sheet.name ?? ''),
    hidden: (sheet.state ?? 'visible') !== 'visible',
    entry: part(targets.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]) ?? ''),
  }));

  // Pictures and the like are never unpacked, so they do not count.
  const [stringParts, styleParts] = [related('sharedStrings'), related('styles')];
  const total = checkSize([...stringParts, ...styleParts, ...sheets.map(({ entry }) => entry)]);
  let done = 0;
  const parse = (entry: Entry, listener: Listener): void =>
    parsePart(entry, listener, (count) => {
      done += count;
      onProgress?.({ stage: 'unpacking', share: done / total });
    });
  const [strings, styles] = [new SharedStrings(), new DateStyles()];
  for (const entry of stringParts) parse(entry, strings);
  for (const entry of styleParts) parse(entry, styles);
  return sheets.map(({ name, hidden, entry }) => {
    const sheet = new SheetText(strings.texts, styles.isDate);
    parse(entry, sheet);
    return { name, hidden, hasHiddenCells: sheet.hasHiddenCells, text: sheet.text() };
  });
}

export function readSheets(bytes: Uint8Array, onProgress?: OnProgress): Result<Sheet[], FileProblem> {
  try {
    return ok(parseSheets(bytes, onProgress));
  } catch (error) {
    return fail(
      error instanceof TooLarge
        ? { code: 'workbook-too-large', megabytes: UNPACKED_MEGABYTES }
        : { code: 'bad-workbook' },
    );
  }
}
