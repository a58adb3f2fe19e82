import type { Connect } from './connection';
// Inlined, so that it starts from a file and with no network.
import EngineWorker from './engine.worker?worker&inline';

export const connect: Connect = (onReply, onCrash) => {
  let worker: Worker | undefined;
  let open = true;
  const close = (): void => {
    open = false;
    worker?.terminate();
  };
  const crash = (event?: Event): void => {
    event?.preventDefault();
    if (!open) return;
    close();
    onCrash();
  };
  try {
    worker = new EngineWorker();
    worker.addEventListener('message', (event) => open && onReply(event.data));
    worker.addEventListener('error', crash);
    worker.addEventListener('messageerror', crash);
  } catch {
    queueMicrotask(crash);
  }
  return { post: (message) => worker?.postMessage(message), close };
};
