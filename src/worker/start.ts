import type { Connect, WorkerFailure } from './connection';

/** Connects to the first of these workers that the host lets start. */
export function connectFirst<Message>(ways: readonly (() => Worker)[]): Connect<Message> {
  return (onReply, onCrash) => {
    let worker: Worker | undefined;
    let open = true;
    /** Kept for the next way until the worker has answered. */
    let unanswered: Message[] | null = [];
    const close = (): void => {
      open = false;
      worker?.terminate();
    };
    const fail = (failure: WorkerFailure): void => {
      if (!open) return;
      close();
      onCrash(failure);
    };
    const start = (way: number): void => {
      if (!open) return;
      if (way === ways.length) {
        fail('blocked');
        return;
      }
      try {
        worker = ways[way]();
      } catch {
        queueMicrotask(() => start(way + 1));
        return;
      }
      worker.addEventListener('message', ({ data }) => {
        unanswered = null;
        if (open) onReply(data);
      });
      worker.addEventListener('messageerror', () => fail('crashed'));
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        // An error in the code has a message. A script that was refused has none.
        if (event.message || !unanswered) fail('crashed');
        else start(way + 1);
      });
      for (const message of unanswered ?? []) worker.postMessage(message);
    };
    start(0);
    const post = (message: Message): void => {
      unanswered?.push(message);
      worker?.postMessage(message);
    };
    return { post, close };
  };
}
