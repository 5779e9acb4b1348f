import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const contentTypes = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** @typedef {string | Uint8Array} Body */

/**
 * Serves on the loopback address what `find` returns for a path, or 404 for `undefined`. A path without an extension
 * is a page. Port 0 takes a free one.
 *
 * @param {(path: string) => Body | undefined | Promise<Body | undefined>} find
 * @param {{ port?: number, headers?: Record<string, string> }} [options]
 */
export async function startServer(find, { port = 0, headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = new URL(request.url, 'http://127.0.0.1').pathname;
      const body = await find(path);
      const type = contentTypes[extname(path) || '.html'] ?? 'application/octet-stream';
      const missing = path === '/favicon.ico' ? 204 : 404; // Browsers ask for the icon unbidden, and log a 404.
      response.writeHead(body === undefined ? missing : 200, {
        'content-type': type,
        'cache-control': 'no-store',
        ...headers,
      });
      response.end(body);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/plain' }).end(String(error));
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
