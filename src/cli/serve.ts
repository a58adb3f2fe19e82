import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { numberOption } from './options';
import { Refusal } from './usage';

/** Autosaves belong to an origin, so the port stays the same whenever it can. */
const USUAL_PORT = 4870;
const LOOPBACK = '127.0.0.1';

export async function serveCommand(args: string[], site: string): Promise<number> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' } } });
  const asked = numberOption('port', values.port, { min: 0, max: 65535, whole: true });
  if (!existsSync(join(site, 'index.html')))
    throw new Refusal('The app is not built. Run npm run build first.');
  const server = createServer(sirv(site, { dev: true, etag: true }));
  const listen = (port: number): Promise<unknown> => once(server.listen(port, LOOPBACK), 'listening');
  try {
    await listen(asked ?? USUAL_PORT);
  } catch {
    if (asked !== undefined)
      throw new Refusal(`Port ${asked} is in use or not allowed. Choose another with --port.`);
    console.error(
      `Port ${USUAL_PORT} is in use. Work that was autosaved there does not show on another port.`,
    );
    await listen(0);
  }
  const address = server.address();
  if (typeof address === 'object' && address)
    console.log(`Anneal Lab is at http://${LOOPBACK}:${address.port}/ (Ctrl+C stops it)`);
  return 0;
}
