import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

/** Any other name that leads here belongs to a site that has pointed its DNS at this computer. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/**
 * Serves fixed pages on the loopback address, and returns the site's URL. No request reaches the disk.
 * @param query where the bare address leads, such as `?open=x`, if not to the page as it is
 * @param port 0 takes any free one
 */
export async function serve(
  pages: ReadonlyMap<string, Uint8Array>,
  query: string,
  port = 0,
): Promise<string> {
  const server = createServer(({ method, url = '', headers }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const page = pages.get(path);
    if (!OWN_HOST.test(headers.host ?? '')) return response.writeHead(403).end('Forbidden\n');
    if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (url === '/' && query) return response.writeHead(302, { Location: `/${query}` }).end();
    if (!page) return response.writeHead(404).end('Not found\n');
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': page.length,
      'Cache-Control': 'no-store',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
    });
    return response.end(page);
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    const isTaken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw isTaken ? new Error(`port ${port} is in use; leave out --port to take a free one`) : cause;
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
