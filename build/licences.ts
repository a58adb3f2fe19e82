import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin as CssPlugin } from 'postcss';
import type { Plugin } from 'vite';

const ROOT = join(import.meta.dirname, '..');
/** They write helper code of their own into a bundle. */
const BUNDLERS = ['vite', 'rolldown'].map((name) => join(ROOT, 'node_modules', name));
const RULE = `\n\n${'='.repeat(72)}\n\n`;

const read = (folder: string, name: string): string => readFileSync(join(folder, name), 'utf8').trim();

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(read(folder, 'package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    // Vite goes on to list what its own command bundles, none of which reaches a build.
    .map((file) => read(folder, file).split('# Licenses of bundled dependencies')[0].trim());
  if (texts.length === 0) {
    if (!license)
      throw new Error(`${name} is bundled, but states no licence. Find out its terms, or do without it.`);
    texts.push(
      `The package has no licence file. Its manifest names this licence${author ? `, and the author ${author.name ?? author}` : ''}.`,
    );
    if (license === 'MIT') texts.push(read(ROOT, 'LICENSE').replace(/^.*?(?=Permission)/s, ''));
  }
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Gathers the packages in one build. Vite's `build.license` misses inlined workers and fonts that CSS imports. */
export class Licences {
  private readonly folders = new Set(BUNDLERS);

  readonly fromStyles: CssPlugin = {
    postcssPlugin: 'licences',
    OnceExit: (root) => {
      root.walk((node) => this.add(node.source?.input.file ?? ''));
    },
  };

  /** For the main build and for each worker's. */
  fromScripts(): Plugin {
    return {
      name: 'licences-gather',
      renderChunk: (_code, chunk) => {
        for (const id of chunk.moduleIds) this.add(id);
      },
    };
  }

  asFile(): Plugin {
    // The byte order mark names the encoding where a host does not.
    const source = (): string => `\uFEFF${this.text()}`;
    return {
      name: 'licences-file',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'licences.txt', source: source() });
      },
    };
  }

  insidePage(): Plugin {
    return {
      name: 'licences-in-page',
      transformIndexHtml: {
        order: 'post',
        handler: () => [
          {
            tag: 'pre',
            attrs: { id: 'licences', hidden: true },
            children: this.text().replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
            injectTo: 'body',
          },
        ],
      },
    };
  }

  private add(path: string): void {
    const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/'))?.[0];
    if (folder) this.folders.add(join(folder));
  }

  private text(): string {
    const own = `Anneal Lab\n\n${read(ROOT, 'LICENSE')}\n\nThe notices of the code and fonts that it bundles follow.`;
    return `${[own, ...[...this.folders].map(noticeOf).sort()].join(RULE)}\n`;
  }
}
