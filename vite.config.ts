import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

/** The one-file edition is written beside the site, so it must not be called index.html. */
const renamePage: Plugin = {
  name: 'rename-page',
  enforce: 'post',
  generateBundle(_options, bundle) {
    bundle['index.html'].fileName = 'anneal-lab.html';
  },
};

const site: UserConfig = { base: './', plugins: [react()] };

const oneFile: UserConfig = {
  plugins: [react(), viteSingleFile(), renamePage],
  build: { emptyOutDir: false },
};

/** Dependencies are bundled in, so the installed package needs nothing else. */
const node: UserConfig = {
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'lib',
    rolldownOptions: { input: { cli: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
};

const builds: Record<string, UserConfig> = { 'one-file': oneFile, node };

export default defineConfig(({ mode }) => ({
  ...(builds[mode] ?? site),
  test: {
    // Generous on purpose: no test is about speed, and a slow machine must not fail one.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/{model,anneal,formats,worker,experiments}/**/*.test.ts'] },
      },
      {
        extends: true,
        test: { name: 'components', include: ['tests/{state,ui}/**/*.test.{ts,tsx}'], environment: 'jsdom' },
      },
      { extends: true, test: { name: 'command', include: ['tests/cli/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          globalSetup: 'tests/browser/setup.ts',
        },
      },
    ],
  },
}));
