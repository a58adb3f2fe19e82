import { createStore } from 'zustand/vanilla';

export type Source = File | string;

interface Importing {
  /** The file or pasted text that is waiting in the preview. */
  source: Source | null;
  /** The user has said that it is an instance, so it is not taken for a program's output. */
  asInstance: boolean;
  /** A program's output. It outlasts its dialog, so that the instance can be mended in between. */
  output: Source;
  checking: boolean;
}

export const importing = createStore(
  (): Importing => ({ source: null, asInstance: false, output: '', checking: false }),
);

export function preview(source: Source | null, asInstance = false): void {
  importing.setState({ source, asInstance });
}

export function checkOutput(output = importing.getState().output): void {
  importing.setState({ source: null, output, checking: true });
}

export function closeCheck(): void {
  importing.setState({ checking: false });
}
