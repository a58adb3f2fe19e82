// Inlined, so that it starts from a file and with no network.
import ImportWorker from './import.worker?worker&inline';
// The same code as a file of the site, for a host that bans inlined workers. Empty in the one-file edition.
import hostedWorker from './import.worker?worker&url';
import type { FromImporter, ToImporter } from './import-serve';
import type { ToWorker } from './serve';
import { connectFirst } from './start';

export interface ImportConnection {
  post(message: ToImporter): void;
  /** Stops the work at once. Nothing is heard after it. */
  close(): void;
}

const connect = connectFirst([
  () => new ImportWorker(),
  ...(hostedWorker ? [() => new Worker(hostedWorker)] : []),
]);

export function connectImporter(onReply: (reply: FromImporter) => void): ImportConnection {
  const { post, close } = connect(onReply, (code) => onReply({ type: 'failed', failure: { code } }));
  // A connection is typed for the engine's messages, but passes on whatever it is given.
  return { post: (message) => post(message as unknown as ToWorker), close };
}
