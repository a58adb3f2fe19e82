import { join } from 'node:path';
import type { Plugin } from 'vite';

const POLYFILLS = join(import.meta.dirname, '../src/polyfills.ts');

/** A worker has built-ins of its own, so each starts by filling their gaps as the page does. */
export const workerPolyfills: Plugin = {
  name: 'worker-polyfills',
  transform(code, id) {
    return this.getModuleInfo(id)?.isEntry ? `import ${JSON.stringify(POLYFILLS)};${code}` : null;
  },
};
