#!/usr/bin/env node
import { join } from 'node:path';
import { version } from '../../package.json';
import { checkCommand } from './check';
import { print } from './print';
import { serveCommand } from './serve';
import { solveCommand } from './solve';
import { Refusal, USAGE } from './usage';

async function main(args: string[]): Promise<number> {
  const [command = '', ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) await print(USAGE);
  else if (command === '--version') await print(version);
  else if (command === 'solve') return solveCommand(rest);
  else if (command === 'check') return checkCommand(rest);
  else if (command === '' || command.startsWith('-'))
    return serveCommand(args, join(import.meta.dirname, '../dist'));
  else throw new Refusal(`There is no command "${command}". Use solve or check, or see anneal-lab --help.`);
  return 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const badOption =
    error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
  if (!(error instanceof Refusal || badOption)) throw error;
  console.error(`anneal-lab: ${error.message}${badOption ? '\nSee anneal-lab --help.' : ''}`);
  process.exitCode = 2;
}
