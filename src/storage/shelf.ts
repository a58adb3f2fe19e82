import { type Database, deleteWork, getWork, openDatabase, putWork, renameWork } from './database';
import { Journal } from './journal';
import type { Label, Save } from './label';
import { applySplice, listSplices, removeSplice, writeSplice } from './splices';
import { listVersion1, removeVersion1 } from './version1';
import type { WebStorage } from './web-storage';

/** With "blocked" and "full", something is held in memory alone, or would be. */
export type StorageTrouble = 'blocked' | 'partlyBlocked' | 'full' | 'nearlyFull';

/** A database that never answers must not keep the page blank. */
const PATIENCE_MS = 4000;

/** All saved works, wherever each is held. Calls take effect in the order made, and never throw. */
export class Shelf {
  private readonly local: WebStorage;
  private readonly journal: Journal;
  private readonly onCopy: () => void;
  private readonly unwritten = new Set<Save>();
  /** What the database was last seen to hold. */
  private lastStored: Save | null = null;
  private database: Database | null = null;
  private connecting: Promise<unknown> | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private failure: 'blocked' | 'full' | null = null;

  /** `onCopy` is called when a save met changes from another tab, and went to a copy. */
  constructor(local: WebStorage, onCopy: () => void) {
    this.local = local;
    this.journal = new Journal(local);
    this.onCopy = onCopy;
  }

  trouble(): StorageTrouble | null {
    const [noDatabase, noLocal] = [!this.database || this.failure === 'blocked', this.local.isBlocked()];
    if (noDatabase && noLocal) return 'blocked';
    if (this.journal.isAtRisk()) return 'full';
    if (noDatabase || noLocal) return 'partlyBlocked';
    return this.failure && 'nearlyFull';
  }

  /** The latest first. What waits in localStorage moves into the database on the way. */
  list(): Promise<Label[]> {
    return this.inTurn(async () => {
      if (this.failure === 'full' && this.waiting().length === 0) this.failure = null;
      await this.moveIn(() => true);
      const stored = (await this.use((database) => database.getAll('labels'))) ?? [];
      const labels = [...stored, ...this.waiting().map(({ label }) => label)];
      const byId = new Map(labels.map((label) => [label.id, label]));
      return [...byId.values()].sort((a, b) => b.savedAt - a.savedAt);
    });
  }

  read(id: string): Promise<Save | null> {
    return this.inTurn(async () => {
      const waiting = this.waiting().findLast(({ label }) => label.id === id);
      if (waiting) return waiting;
      const stored = (await this.use((database) => getWork(database, id))) ?? null;
      this.lastStored = stored ?? this.lastStored;
      return stored;
    });
  }

  write(save: Save): Promise<void> {
    this.unwritten.add(save);
    return this.inTurn(async () => {
      const { id, writer } = save.label;
      await this.moveIn((label) => label.id === id && label.writer !== writer);
      if (!(await this.put(save))) this.journal.put(save);
      this.unwritten.delete(save);
    });
  }

  /** For a page that may be closing: journals the writes under way. False if some did not fit. */
  secure(): boolean {
    for (const save of this.unwritten) this.journal.put(save);
    if (!this.journal.isAtRisk()) return true;
    // A splice is lost if the stored work moves on first, so the page is still not safe to close.
    const { lastStored } = this;
    const save = [...this.unwritten].findLast(({ label }) => label.id === lastStored?.label.id);
    if (lastStored && save) writeSplice(this.local, lastStored, save);
    return false;
  }

  rename(id: string, name: string | null): Promise<void> {
    return this.inTurn(async () => {
      const old = listVersion1(this.local).find(({ label }) => label.id === id);
      if (old && !this.journal.get(id)) this.journal.put(old);
      this.journal.rename(id, name);
      await this.use((database) => renameWork(database, id, name));
    });
  }

  remove(id: string, mayGo: (label: Label) => boolean = () => true): Promise<void> {
    const goes = (label: Label): boolean => label.id === id && mayGo(label);
    return this.inTurn(async () => {
      for (const old of listVersion1(this.local)) if (goes(old.label)) removeVersion1(this.local, old);
      this.journal.remove(goes);
      await this.use((database) => deleteWork(database, id, mayGo));
    });
  }

  private waiting(): Save[] {
    return [...listVersion1(this.local), ...this.journal.list()];
  }

  private async moveIn(isWanted: (label: Label) => boolean): Promise<void> {
    if (!this.database) return;
    for (const old of listVersion1(this.local))
      if (isWanted(old.label) && (await this.put(old))) removeVersion1(this.local, old);
    for (const save of this.journal.list()) if (isWanted(save.label)) await this.put(save);
    for (const splice of listSplices(this.local).filter(({ label }) => isWanted(label))) {
      const stored = await this.use((database) => getWork(database, splice.label.id));
      const save = stored && applySplice(splice, stored);
      if (stored !== null && (!save || (await this.put(save)))) removeSplice(this.local, splice);
    }
  }

  private async put(save: Save): Promise<boolean> {
    const copied = await this.use((database) => putWork(database, save));
    if (copied === null) return false;
    const { id, writer, count } = save.label;
    this.failure = null;
    this.lastStored = save;
    this.journal.remove(
      (label) => label.id.startsWith(id) && label.writer === writer && label.count <= count,
    );
    if (copied) this.onCopy();
    return true;
  }

  /** Null if the database is not there, or fails. */
  private async use<Value>(action: (database: Database) => Promise<Value>): Promise<Value | null> {
    try {
      return this.database && (await action(this.database));
    } catch (error) {
      const full = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.failure = full ? 'full' : 'blocked';
      // A connection can go bad, as on a phone that slept. The next call makes another.
      if (!full) this.connecting = null;
      return null;
    }
  }

  private inTurn<Value>(action: () => Promise<Value>): Promise<Value> {
    const result = this.queue.then(() => this.connect()).then(action);
    this.queue = result;
    return result;
  }

  private connect(): Promise<unknown> {
    this.connecting ??= new Promise((resolve) => {
      const onClosed = (): void => {
        this.database = null;
        this.connecting = null;
      };
      setTimeout(resolve, PATIENCE_MS);
      openDatabase(onClosed).then((database) => {
        this.database?.close();
        this.database = database;
        resolve(null);
      }, resolve);
    });
    return this.connecting;
  }
}
