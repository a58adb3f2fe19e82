import { createStore } from 'zustand/vanilla';

/** The file or pasted text that is waiting in the preview. */
export const importing = createStore((): { source: File | string | null } => ({ source: null }));

export function preview(source: File | string | null): void {
  importing.setState({ source });
}
