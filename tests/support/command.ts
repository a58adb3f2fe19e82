import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const fixturePath = (name) => `${ROOT}tests/fixtures/${name}`;

/** Runs the built command. */
export function command(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${ROOT}lib/cli.js`, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return {
    status,
    stdout,
    stderr,
    lines: () =>
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}
