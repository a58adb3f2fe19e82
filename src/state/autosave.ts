import { createStore, type StoreApi } from 'zustand/vanilla';
import { type DocumentProblem, type Opened, parseDocument } from '../formats/document';
import { type LinkProblem, unpackLink } from '../formats/link';
import { keepingText } from '../i18n/keeping';
import { inBoth } from '../i18n/language';
import type { Result } from '../model/result';
import type { DocumentState, DocumentStore } from './document-store';
import { openingDocument } from './edits';
import { dismiss, notify, reportEngine, reportProblem } from './notices';
import type { Shelf } from './shelf';

const TAB_KEY = 'anneal-lab:tab';
const DELAY_MS = 250;

/** What a tab remembers across a reload. */
interface TabMemory {
  id: string;
  link: string | null;
  /** Set as the page unloads. A duplicated tab lacks it, and so never writes to the original's entry. */
  released: boolean;
}

/**
 * Saves the workbench's document as it changes. A tab writes only to an entry that it made itself,
 * and begins a new one whenever other work replaces something that was edited.
 */
export class Autosave {
  /** The packed link that the present work came from. */
  readonly store: StoreApi<{ link: string | null }> = createStore((): { link: string | null } => ({
    link: null,
  }));
  readonly shelf: Shelf;
  private readonly documents: DocumentStore;
  private readonly tabStorage: () => Storage;
  private id: string | null = null;
  private owned = false;
  private edited = false;
  private opening = false;
  private timer: ReturnType<typeof setTimeout> | null = null;

  constructor(documents: DocumentStore, shelf: Shelf, tabStorage: () => Storage) {
    this.documents = documents;
    this.shelf = shelf;
    this.tabStorage = tabStorage;
    documents.store.subscribe((state, previous) => this.changed(state, previous));
  }

  /** Opens what this tab had before a reload, or the link, or the latest of the user's own work. */
  start(link: string | null): void {
    const memory = this.recall();
    const resumed = memory?.link === link && this.shelf.list().some(({ id }) => id === memory.id);
    if (memory && resumed && this.open(this.shelf.read(memory.id), memory.id, link)) {
      this.owned = memory.released;
      this.remember(false);
    } else {
      this.openOwn();
      if (link !== null) this.openLink(link);
    }
    this.documents.forgetHistory();
  }

  openLink(link: string): void {
    const unpacked = unpackLink(link);
    this.open(unpacked.ok ? parseDocument(unpacked.value) : unpacked, null, link);
  }

  openOwn(): void {
    const latest = this.shelf.list().find(({ fromLink }) => !fromLink);
    if (latest) this.openSaved(latest.id);
    else this.open({ ok: true, value: { document: openingDocument(), otherEngine: false } }, null, null);
  }

  openSaved(id: string): void {
    this.open(this.shelf.read(id), id, null);
  }

  /** Makes the work from a link the user's own. Their earlier work stays on the shelf. */
  adopt(): void {
    this.store.setState({ link: null });
    this.save(this.documents.store.getState());
  }

  flush(): void {
    if (this.timer !== null) this.save(this.documents.store.getState());
  }

  /** A page that is leaving hands its entry on to the one that the tab loads next. */
  setLeaving(leaving: boolean): void {
    this.flush();
    this.remember(leaving && this.owned);
  }

  private open(
    opened: Result<Opened, DocumentProblem | LinkProblem>,
    id: string | null,
    link: string | null,
  ): boolean {
    if (!opened.ok) {
      reportProblem('opening', opened.error);
      return false;
    }
    this.flush();
    this.opening = true;
    this.documents.replace(opened.value.document);
    this.opening = false;
    this.id = id;
    this.owned = false;
    this.edited = true;
    this.store.setState({ link });
    this.remember(false);
    reportEngine(opened.value);
    return true;
  }

  private changed(state: DocumentState, previous: DocumentState): void {
    if (this.opening) return;
    if (state.cause === 'replace') {
      if (this.timer !== null) this.save(previous);
      if (this.edited) this.owned = false;
      this.store.setState({ link: null });
    }
    this.edited = state.cause !== 'replace';
    this.timer ??= setTimeout(() => this.save(this.documents.store.getState()), DELAY_MS);
  }

  private save({ document }: DocumentState): void {
    if (this.timer !== null) clearTimeout(this.timer);
    this.timer = null;
    const id =
      (this.owned && this.id) || `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
    try {
      this.shelf.write(id, document, this.store.getState().link !== null);
      this.id = id;
      this.owned = true;
      this.remember(false);
      dismiss('storage');
    } catch (error) {
      const full = error instanceof DOMException && error.name === 'QuotaExceededError';
      notify({
        topic: 'storage',
        tone: 'problem',
        message: inBoth(keepingText, (text) => (full ? text.storageFull : text.storageBlocked)),
      });
    }
  }

  private remember(released: boolean): void {
    try {
      this.tabStorage().setItem(
        TAB_KEY,
        JSON.stringify({ id: this.id, link: this.store.getState().link, released }),
      );
    } catch {
      // Without it, a reload opens the latest work instead of this tab's.
    }
  }

  private recall(): TabMemory | null {
    try {
      return JSON.parse(this.tabStorage().getItem(TAB_KEY) ?? 'null');
    } catch {
      return null;
    }
  }
}
