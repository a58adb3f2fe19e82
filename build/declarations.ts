import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';

const ROOT = join(import.meta.dirname, '..');
const RELATIVE_IMPORT = /(?<=(?:from |import\(|import )['"])\.[^'"]*/g;

/** The declarations that `index.d.ts` reaches, with the extensions that `nodenext` resolution demands. */
function reachable(folder: string): Map<string, string> {
  const found = new Map([['index', '']]);
  for (const name of found.keys()) {
    const text = readFileSync(join(folder, `${name}.d.ts`), 'utf8').replace(RELATIVE_IMPORT, (written) => {
      const isFile = existsSync(join(folder, posix.dirname(name), `${written}.d.ts`));
      const path = isFile ? written : `${written}/index`;
      const target = posix.join(posix.dirname(name), path);
      if (!found.has(target)) found.set(target, '');
      return `${path}.js`;
    });
    found.set(name, text);
  }
  return found;
}

/** Writes `types/`, which the compiler derives from `src/index.ts`. */
export const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    const folder = mkdtempSync(join(tmpdir(), 'anneal-lab-types-'));
    try {
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      execFileSync(process.execPath, [tsc, '-p', join(ROOT, 'tsconfig.types.json'), '--outDir', folder], {
        stdio: ['ignore', 2, 2],
      });
      for (const [name, source] of reachable(folder))
        this.emitFile({ type: 'asset', fileName: `types/${name}.d.ts`, source });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
