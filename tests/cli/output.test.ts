import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fixturePath, ROOT } from '../support/command';

const CLI = `${ROOT}lib/cli.js`;
const FILE = fixturePath('inputs/m-n-then-list.csv');
const UNWRITTEN = { status: 2, stderr: expect.stringContaining('Standard output cannot be written') };

function writingTo(path, program, args) {
  const output = openSync(path, 'w');
  onTestFinished(() => closeSync(output));
  return spawnSync(program, args, { stdio: ['ignore', output, 'pipe'], encoding: 'utf8', timeout: 60_000 });
}

test
  .skipIf(!existsSync('/dev/full'))
  .each([
    [['solve', FILE]],
    [['solve', FILE, '--json', '--runs', '1000000']],
    [['check', FILE]],
    [['check', FILE, '--json']],
    [['--help']],
    [['--version']],
    [['--port', '0']],
  ])('%j fails on a full disk', (args) => {
  expect(writingTo('/dev/full', process.execPath, [CLI, ...args])).toMatchObject(UNWRITTEN);
});

test.skipIf(process.platform === 'win32')('a file gets all of the output, or the command fails', () => {
  const folder = mkdtempSync(join(tmpdir(), 'anneal-lab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'output');
  expect(writingTo(path, process.execPath, [CLI, 'solve', FILE, '--json', '--runs', '3']).status).toBe(0);
  expect(readFileSync(path, 'utf8').match(/"seed":\d/g)).toEqual(['"seed":1', '"seed":2', '"seed":3']);
  const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, CLI, '--help'];
  expect(writingTo(path, 'sh', limited)).toMatchObject(UNWRITTEN);
});

test('a closed pipe ends the runs quietly', async () => {
  // Hours of work, were it to go on.
  const child = spawn(process.execPath, [CLI, 'solve', FILE, '--runs', '1000000', '--steps', '1000000']);
  onTestFinished(() => child.kill());
  const complaints = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await once(child, 'exit'), await complaints]).toEqual([[0, null], []]);
});

test('a closed pipe does not hide an invalid schedule', async () => {
  const child = spawn(process.execPath, [CLI, 'check', FILE, '--schedule', '-']);
  child.stdout.destroy();
  child.stdin.end('1 2 3\n4 0 5\n6 9 1');
  expect(await once(child, 'exit')).toEqual([1, null]);
});
