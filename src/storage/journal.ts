import { copyId, isAhead, type Label, type Save, saveSchema, succeed } from './label';
import type { WebStorage } from './web-storage';

const PREFIX = 'anneal-lab:pending:';

/**
 * Saves that the database has not taken yet: the page was closing, or the database is blocked or full.
 * They wait in localStorage, which is written at once, and failing that in memory.
 */
export class Journal {
  private readonly storage: WebStorage;
  private readonly memory = new Map<string, Save>();

  constructor(storage: WebStorage) {
    this.storage = storage;
  }

  /** Whether something would be lost with the page. */
  isAtRisk(): boolean {
    return this.memory.size > 0;
  }

  list(): Save[] {
    const ids = new Set([...this.storage.keysAfter(PREFIX), ...this.memory.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []);
  }

  get(id: string): Save | null {
    return this.memory.get(id) ?? this.storage.read(PREFIX + id, saveSchema);
  }

  put({ label, base, text }: Save): void {
    let { id } = label;
    let waiting = this.get(id);
    while (waiting && isAhead(waiting.label, label.writer, base)) {
      id = copyId(id, label.writer);
      waiting = this.get(id);
    }
    const next = succeed(waiting?.label, label, id);
    // The database has not seen the save that this one replaces, only what that one started from.
    if (next) this.store({ label: next, base: waiting ? waiting.base : base, text });
  }

  rename(id: string, name: string | null): void {
    const waiting = this.get(id);
    if (waiting) this.store({ ...waiting, label: { ...waiting.label, name } });
  }

  remove(isDone: (label: Label) => boolean): void {
    for (const [id, { label }] of this.memory) if (isDone(label)) this.memory.delete(id);
    for (const id of this.storage.keysAfter(PREFIX)) {
      const waiting = this.storage.read(PREFIX + id, saveSchema);
      if (waiting && isDone(waiting.label)) this.storage.remove(PREFIX + id);
    }
  }

  private store(save: Save): void {
    const { id } = save.label;
    if (this.storage.write(PREFIX + id, save)) this.memory.delete(id);
    else this.memory.set(id, save);
  }
}
