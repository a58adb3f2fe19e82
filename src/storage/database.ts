import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { copyId, isAhead, type Label, revisionOf, type Save, succeed } from './label';

interface Schema extends DBSchema {
  labels: { key: string; value: Label };
  documents: { key: string; value: string };
}

export type Database = IDBPDatabase<Schema>;

const STORES = ['labels', 'documents'] as const;

/** `onClosed` is called when the browser takes the connection away, or another tab needs it gone. */
export async function openDatabase(onClosed: () => void): Promise<Database> {
  const database = await openDB<Schema>('anneal-lab', 1, {
    upgrade(created) {
      created.createObjectStore('labels', { keyPath: 'id' });
      created.createObjectStore('documents');
    },
    blocking() {
      database.close();
      onClosed();
    },
    terminated: onClosed,
  });
  return database;
}

/**
 * Checks and writes in one transaction, so no tab can come between.
 * Returns true if the work was ahead, and a copy had to be begun.
 */
export async function putWork(database: Database, { label, base, text }: Save): Promise<boolean> {
  // Strict, because the only other copy may be removed as soon as this one is written.
  const transaction = database.transaction(STORES, 'readwrite', { durability: 'strict' });
  const labels = transaction.objectStore('labels');
  const put = async (): Promise<boolean> => {
    let { id } = label;
    let stored = await labels.get(id);
    while (stored && isAhead(stored, label.writer, base)) {
      id = copyId(id, label.writer);
      stored = await labels.get(id);
    }
    const next = succeed(stored, label, id);
    if (next) {
      await transaction.objectStore('documents').put(text, id);
      await labels.put(next);
    }
    return !stored && id !== label.id;
  };
  const [copied] = await Promise.all([put(), transaction.done]);
  return copied;
}

export async function getWork(database: Database, id: string): Promise<Save | undefined> {
  const transaction = database.transaction(STORES);
  const [label, text = ''] = await Promise.all([
    transaction.objectStore('labels').get(id),
    transaction.objectStore('documents').get(id),
    transaction.done,
  ]);
  return label && { label, base: revisionOf(label), text };
}

export async function renameWork(database: Database, id: string, name: string | null): Promise<void> {
  const { store, done } = database.transaction('labels', 'readwrite');
  await Promise.all([store.get(id).then((label) => label && store.put({ ...label, name })), done]);
}

export async function deleteWork(
  database: Database,
  id: string,
  mayGo: (label: Label) => boolean,
): Promise<void> {
  const transaction = database.transaction(STORES, 'readwrite');
  const remove = async (): Promise<void> => {
    const label = await transaction.objectStore('labels').get(id);
    if (label && mayGo(label)) for (const store of STORES) await transaction.objectStore(store).delete(id);
  };
  await Promise.all([remove(), transaction.done]);
}
