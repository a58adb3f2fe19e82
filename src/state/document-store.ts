import { temporal } from 'zundo';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { LiveChange } from '../anneal/live-changes';
import type { LabDocument } from '../formats/document';
import type { Edit } from './edits';

export interface DocumentState {
  document: LabDocument;
  /** What made the latest change. Only "live" leaves a run standing. */
  cause: 'edit' | 'replace' | 'live';
}

export interface ReplaceOptions {
  /** The act of typing that made the last replacement goes on, so this is the same new work. */
  continuing?: boolean;
}

const UNDO_STEPS = 200;

export interface DocumentStore {
  store: StoreApi<DocumentState>;
  history: StoreApi<{ pastStates: unknown[]; futureStates: unknown[] }>;
  get(): LabDocument;
  /** An edit makes another run, so it drops the live changes of the old one. */
  edit(edit: Edit): void;
  /** Puts other work in place of the present one: an example, a file, another exercise. */
  replace(document: LabDocument, options?: ReplaceOptions): void;
  /** Notes the live changes of the run in progress. They are no step of undo. */
  recordChanges(changes: readonly LiveChange[]): void;
  undo(): void;
  redo(): void;
  forgetHistory(): void;
}

export function createDocumentStore(initial: LabDocument): DocumentStore {
  const store = createStore<DocumentState>()(
    temporal((): DocumentState => ({ document: initial, cause: 'edit' }), {
      limit: UNDO_STEPS,
      partialize: ({ document }): DocumentState => ({ document, cause: 'edit' }),
    }),
  );
  const history = store.temporal;
  const get = (): LabDocument => store.getState().document;
  return {
    store,
    history,
    get,
    edit: (edit) => store.setState({ document: { ...edit(get()), changes: [] }, cause: 'edit' }),
    replace: (document) => store.setState({ document, cause: 'replace' }),
    recordChanges: (changes) => {
      history.getState().pause();
      store.setState({ document: { ...get(), changes }, cause: 'live' });
      history.getState().resume();
    },
    undo: () => history.getState().undo(),
    redo: () => history.getState().redo(),
    forgetHistory: () => history.getState().clear(),
  };
}
