import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const START_CHECK = join(import.meta.dirname, '../public/start-check.js');
const NO_FILE = '\0no-file';

/** What the one-file edition needs besides its inlined scripts and styles. */
export const oneFilePage: Plugin[] = [
  {
    name: 'no-neighbours',
    enforce: 'pre',
    resolveId: (id) => (id.endsWith('?worker&url') ? NO_FILE : null),
    load: (id) => (id === NO_FILE ? 'export default "";' : null),
    transformIndexHtml: {
      order: 'pre',
      handler: (html) =>
        html.replace(
          /<script src="[^"]*start-check\.js"[^>]*>/,
          () => `<script>${readFileSync(START_CHECK, 'utf8')}`,
        ),
    },
  },
  {
    // It is written beside the site, so it must not be called index.html.
    name: 'rename-page',
    enforce: 'post',
    generateBundle(_options, bundle) {
      bundle['index.html'].fileName = 'anneal-lab.html';
    },
  },
];
