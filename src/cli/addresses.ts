import { isIPv6 } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';
import { Refusal } from './usage';

const LOOPBACK = '127.0.0.1';
const EVERY_NETWORK = '0.0.0.0';

/** `--host` may stand alone, which `parseArgs` does not allow of an option that takes a value. */
export function withHostValue(args: readonly string[]): string[] {
  return args.map((arg, k) =>
    arg === '--host' && (args[k + 1] ?? '-').startsWith('-') ? `--host=${EVERY_NETWORK}` : arg,
  );
}

export function hostOption(text: string = LOOPBACK): string {
  const host = text.trim().replace(/^\[(.*)\]$/, '$1');
  // Node would take an empty one for every network, and an unset shell variable must not open the computer.
  if (host === '')
    throw new Refusal('--host is empty. Give an address of this computer, or --host alone for all.');
  return host;
}

export function listenProblem(code: string | undefined, host: string, port: number): Refusal {
  return new Refusal(
    code === 'EADDRINUSE' || code === 'EACCES'
      ? `Port ${port} is in use or not allowed. Choose another with --port.`
      : `--host is "${host}", which is not an address of this computer (${code}). Give one that is, or --host alone for all.`,
  );
}

/** What to tell the lecturer about a server that listens on `address`. */
export function announcement(
  { address, port }: { address: string; port: number },
  networks: () => NodeJS.Dict<NetworkInterfaceInfo[]>,
): string {
  const url = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
  const everywhere = address === EVERY_NETWORK || address === '::';
  const first = `Anneal Lab is at ${url(everywhere ? LOOPBACK : address)} (Ctrl+C stops it)`;
  if (/^(127\.|::1$)/.test(address))
    return `${first}\nOnly this computer can open it. Add --host to serve the room.`;
  if (!everywhere) return `${first}\nOthers on that network can open it too.`;
  const room = Object.entries(networks()).flatMap(([name, own = []]) =>
    own
      // A browser cannot open a link-local IPv6 address.
      .filter((each) => !each.internal && (each.family === 'IPv4' || (address === '::' && !each.scopeid)))
      .map((each) => `  ${url(each.address)} (${name})`),
  );
  if (room.length === 0) return `${first}\nThis computer is on no network, so the room cannot reach it yet.`;
  return [first, 'For the room, and for copying links that others can open:', ...room].join('\n');
}
