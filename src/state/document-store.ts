import { temporal } from 'zundo';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { LiveChange } from '../anneal/cooling/live-changes';
import type { LabDocument } from '../formats/document';
import type { Edit } from './edits';

export interface DocumentState {
  document: LabDocument;
  /** What made the latest change. Only "live" leaves a run standing. */
  cause: 'edit' | 'replace' | 'example' | 'open' | 'live';
  /** Each replacement begins a new chapter. Undo and redo bring it back, so it tells whose state this is. */
  chapter: number;
}

export interface ReplaceOptions {
  /** The act of typing that made the last replacement goes on, so this is the same new work. */
  continuing?: boolean;
  /** It can be had again at will, so it joins the list of works only once it is edited. */
  example?: boolean;
}

const UNDO_STEPS = 200;

export interface DocumentStore {
  store: StoreApi<DocumentState>;
  history: StoreApi<{ pastStates: unknown[]; futureStates: unknown[] }>;
  get(): LabDocument;
  /** An edit makes another run, so it drops the live changes of the old one. */
  edit(edit: Edit): void;
  /** Begins a new work in place of the present one: an example, a file, another exercise. */
  replace(document: LabDocument, options?: ReplaceOptions): void;
  /** Goes over to a work that exists already: a saved one, or a link. */
  open(document: LabDocument): void;
  /** Notes the live changes of the run in progress. They are no step of undo. */
  recordChanges(changes: readonly LiveChange[]): void;
  undo(): void;
  redo(): void;
  forgetHistory(): void;
}

export function createDocumentStore(initial: LabDocument): DocumentStore {
  const store = createStore<DocumentState>()(
    temporal((): DocumentState => ({ document: initial, cause: 'edit', chapter: 0 }), {
      limit: UNDO_STEPS,
      partialize: ({ document, chapter }): DocumentState => ({ document, cause: 'edit', chapter }),
    }),
  );
  const history = store.temporal;
  const get = (): LabDocument => store.getState().document;
  const amend = (patch: Partial<DocumentState>): void => {
    history.getState().pause();
    store.setState(patch);
    history.getState().resume();
  };
  let latestChapter = 0;
  let replacedChapter: number | null = null;
  const begin = (document: LabDocument, cause: DocumentState['cause']): void => {
    const chapter = ++latestChapter;
    replacedChapter = cause === 'replace' ? chapter : null;
    store.setState({ document, cause, chapter });
  };
  const replace = (document: LabDocument, { continuing, example }: ReplaceOptions = {}): void => {
    const { cause, chapter } = store.getState();
    if (!continuing || chapter !== replacedChapter) begin(document, example ? 'example' : 'replace');
    // One act of typing is one step of undo.
    else if (cause === 'replace') amend({ document });
    else store.setState({ document, cause: 'replace' });
  };
  return {
    store,
    history,
    get,
    edit: (edit) => store.setState({ document: { ...edit(get()), changes: [] }, cause: 'edit' }),
    replace,
    open: (document) => begin(document, 'open'),
    recordChanges: (changes) => amend({ document: { ...get(), changes }, cause: 'live' }),
    undo: () => history.getState().undo(),
    redo: () => history.getState().redo(),
    forgetHistory: () => history.getState().clear(),
  };
}
