import { serveImport } from './import-serve';

const serve = serveImport((reply) => postMessage(reply));
addEventListener('message', ({ data }) => serve(data));
