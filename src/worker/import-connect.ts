// Inlined, so that it starts from a file and with no network.
import ImportWorker from './import.worker?worker&inline';
import type { FromImporter, ImportFailure, ToImporter } from './import-serve';

export interface ImportConnection {
  post(message: ToImporter): void;
  /** Stops the work at once. Nothing is heard after it. */
  close(): void;
}

export function connectImporter(onReply: (reply: FromImporter) => void): ImportConnection {
  let worker: Worker | undefined;
  let open = true;
  const hear = (reply: FromImporter): void => {
    if (open) onReply(reply);
  };
  const failWith = (failure: ImportFailure): void => hear({ type: 'failed', failure });
  try {
    worker = new ImportWorker();
    worker.addEventListener('message', ({ data }) => hear(data));
    worker.addEventListener('messageerror', ({ type }) => failWith({ code: 'crashed', detail: type }));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      // A script that ran and threw leaves a message; one that was not allowed to start leaves none.
      failWith(event.message ? { code: 'crashed', detail: event.message } : { code: 'blocked' });
    });
  } catch {
    queueMicrotask(() => failWith({ code: 'blocked' }));
  }
  return {
    post: (message) => worker?.postMessage(message),
    close: () => {
      open = false;
      worker?.terminate();
    },
  };
}
