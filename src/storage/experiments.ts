import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

const FORM_KEY = 'anneal-lab:experiments';
/** Of each kind. A tab shows only its latest, so older ones belong to tabs that are long closed. */
const MOST_KEPT = 20;

interface Schema extends DBSchema {
  /** By kind and visit. Visits are named by their time, so keys sort from old to new. */
  results: { key: [kind: string, visit: string]; value: unknown };
}

async function withDatabase<Value>(use: (database: IDBPDatabase<Schema>) => Promise<Value>): Promise<Value> {
  const database = await openDB<Schema>('anneal-lab-experiments', 1, {
    upgrade: (fresh) => fresh.createObjectStore('results'),
  });
  return use(database).finally(() => database.close());
}

export function readResults(kind: string, visit: string): Promise<unknown> {
  return withDatabase((database) => database.get('results', [kind, visit]));
}

/** Rejects if the storage is full or blocked. */
export function writeResults(kind: string, visit: string, results: unknown): Promise<void> {
  return withDatabase(async (database) => {
    await database.put('results', results, [kind, visit]);
    const others = (await database.getAllKeys('results')).filter(
      (key) => key[0] === kind && key[1] !== visit,
    );
    for (const key of others.slice(0, 1 - MOST_KEPT)) await database.delete('results', key);
  });
}

/** This tab's form, or else the latest of any tab. Null if there is none that can be read. */
export function readForm(): { value: unknown; ofThisTab: boolean } | null {
  try {
    const own = sessionStorage.getItem(FORM_KEY);
    const text = own ?? localStorage.getItem(FORM_KEY);
    return text === null ? null : { value: JSON.parse(text), ofThisTab: own !== null };
  } catch {
    return null;
  }
}

export function writeForm(value: unknown, scope: 'tab' | 'browser'): void {
  try {
    const text = JSON.stringify(value);
    sessionStorage.setItem(FORM_KEY, text);
    if (scope === 'browser') localStorage.setItem(FORM_KEY, text);
  } catch {
    // The form still holds until the tab closes, and autosave tells the user about the storage.
  }
}
