import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const FOLDER = '/tools/tonewright/';

/** A plain static host with the build under a sub-path. `edit` can change a file on its way out. */
export async function startHost() {
  const host = { served: [], edit: (_path, body) => body };
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    const path = pathname.slice(FOLDER.length) || 'index.html';
    const body =
      pathname.startsWith(FOLDER) && (await readFile(`dist/app/${path}`).catch(() => null));
    host.served.push({ path: pathname, body });
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(host.edit(path, body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  host.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}
