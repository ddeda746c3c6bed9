import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { quote } from '../lib/messages.ts';
import type { Command } from './command.ts';

/** Fixed, because a browser keeps saved themes by address, and so by port. */
const DEFAULT_PORT = 4280;
const SPARE_PORTS = 20;
const HOST = '127.0.0.1';

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/** These formats are compressed already. */
const PACKED = /\.(?:png|woff2)$/;
const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;

/** Serves only the files that the folder held at the start, so no path can lead outside it. */
export function serveFolder(folder: string) {
  const files = new Set(
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map(
      (path) => `/${path.replaceAll(sep, '/')}`,
    ),
  );
  return async ({ url = '/', method, headers }: IncomingMessage, response: ServerResponse) => {
    if (method !== 'GET' && method !== 'HEAD')
      return response.writeHead(405, { allow: 'GET, HEAD' }).end();
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const body = files.has(path) ? await readFile(join(folder, path)).catch(() => null) : null;
    if (!body) return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    const compresses = !PACKED.test(path) && TAKES_GZIP.test(String(headers['accept-encoding']));
    response.writeHead(200, {
      ...(compresses && { 'content-encoding': 'gzip' }),
      vary: 'accept-encoding',
      'content-type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
      'cache-control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    return response.end(compresses ? await promisify(gzip)(body) : body);
  };
}

/** False if the port is taken. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'EADDRINUSE') return false;
    throw error;
  }
}

function portsToTry(given: string | undefined): number[] {
  if (given === undefined)
    return Array.from({ length: SPARE_PORTS }, (_, index) => DEFAULT_PORT + index);
  if (/^\d{1,5}$/.test(given) && Number(given) <= 65_535) return [Number(given)];
  throw new Error(`--port must be a number from 0 to 65535, not ${quote(given)}.`);
}

export const serveCommand: Command = {
  usage: ['[--port N]', 'Serve the app on this machine and print its address'],
  async run(args) {
    const { values } = parseArgs({ args, options: { port: { type: 'string' } } });
    const ports = portsToTry(values.port);
    const server = createServer(serveFolder(fileURLToPath(new URL('../app', import.meta.url))));
    for (const port of ports) {
      if (!(await listen(server, port))) continue;
      const address = server.address();
      const bound = typeof address === 'object' && address ? address.port : port;
      if (port !== ports[0])
        console.error(`Port ${ports[0]} is in use. Themes saved there will not show here.`);
      console.log(`Tonewright is at http://${HOST}:${bound}/`);
      return 0;
    }
    throw new Error(`Port ${ports[0]} is in use. Choose another with --port.`);
  },
};
