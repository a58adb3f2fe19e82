import type { ToWorker } from './serve';

export interface Connection {
  post(message: ToWorker): void;
  close(): void;
}

/** Starts a worker. `onCrash` is called at most once, and nothing is heard after it or after `close`. */
export type Connect = <Reply>(onReply: (reply: Reply) => void, onCrash: () => void) => Connection;
