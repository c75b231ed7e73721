import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

/** @import { RequestListener, ServerResponse } from 'node:http' */

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** @type {(root: string, pathname: string, response: ServerResponse) => void} */
function sendFile(root, pathname, response) {
  const wanted = normalize(decodeURIComponent(pathname));
  const path = join(root, wanted, pathname.endsWith('/') ? 'index.html' : '');
  if (!statSync(path).isFile()) throw new Error('Not a file');
  response.setHeader('content-type', TYPES[extname(path)] ?? 'text/plain; charset=utf-8');
  createReadStream(path).pipe(response);
}

/**
 * Serves a folder to this computer only. `routes` maps a path to a page's HTML, or to a function
 * that answers the request itself.
 * @param {string} root
 * @param {{ port?: number, routes?: Record<string, string | RequestListener> }} options
 */
export async function serve(root, { port = 0, routes = {} } = {}) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const route = routes[pathname];
    if (typeof route === 'function') return route(request, response);
    if (route) return response.setHeader('content-type', TYPES['.html']).end(route);
    try {
      sendFile(root, pathname, response);
    } catch {
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(undefined));
  });
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    origin: `http://127.0.0.1:${address.port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
