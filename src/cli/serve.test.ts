import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { serveFolder } from './serve.ts';

test('text is compressed for a browser that takes it, and a font is sent as it is', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tonewright-'));
  const text = 'const a = 1;\n'.repeat(100);
  for (const name of ['app.js', 'font.woff2']) writeFileSync(join(folder, name), text);
  const server = createServer(serveFolder(folder));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  async function ask(path, encodings) {
    const headers = { 'accept-encoding': encodings };
    const request = get({
      host: '127.0.0.1',
      port: server.address().port,
      path,
      headers,
      agent: false,
    });
    const [response] = await once(request, 'response');
    return { encoding: response.headers['content-encoding'], body: await buffer(response) };
  }

  const { encoding, body } = await ask('/app.js', 'gzip, deflate, br');
  expect([encoding, String(gunzipSync(body))]).toEqual(['gzip', text]);
  const plain = { encoding: undefined, body: Buffer.from(text) };
  expect(await ask('/app.js', 'identity')).toEqual(plain);
  expect(await ask('/app.js', 'br, gzip;q=0')).toEqual(plain);
  expect(await ask('/font.woff2', 'gzip')).toEqual(plain);
});
