// Builds the package when npm installs or packs it.
//
// For `npm install --global GIT_URL`, npm passes --global on to the install in its temporary clone.
// That leaves the clone without build tools, and the installed package a link to the clone, which
// npm then deletes. Both are put right here.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });
const here = realpathSync('.');

if (process.env.npm_config_global === 'true' && basename(here).startsWith('git-clone')) {
  if (!existsSync('node_modules/vite')) run('npm ci --global=false --include=dev --ignore-scripts');
  const installed = join(
    process.env.npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules/anneal-lab',
  );
  if (existsSync(installed) && realpathSync(installed) === here) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
run('npm run build');
