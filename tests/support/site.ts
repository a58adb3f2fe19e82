import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';

export const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const SUB_PATH = '/courses/lab';

/** The built site under a sub-path, as a static host would serve it. `intercept` may add headers, or answer itself. */
export async function serveSite(intercept = (_request, _response) => {}) {
  const files = sirv(DIST, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    intercept(request, response);
    if (!response.writableEnded) files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** All the JavaScript that a page loads without being touched, gzipped. */
export async function firstScreenBytes(page, url) {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(url, { waitUntil: 'networkidle' });
  return (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
}
