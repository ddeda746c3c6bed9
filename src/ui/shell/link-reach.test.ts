import { expect, test } from 'vitest';
import { reachWarning } from './link-reach.ts';

test.each([
  ['this machine', ['localhost', 'app.localhost', '127.0.0.1', '0.0.0.0', '[::1]']],
  ['your network', ['10.0.0.7', '192.168.1.20', '172.31.0.1', 'studio.local']],
  [undefined, ['example.github.io', 'localhost.example.com', '172.32.0.1', '127.example.com']],
])('a link reaches %s', (reach, hosts) => {
  for (const host of hosts) expect(reachWarning(host)?.match(/only on (.+?)\./)[1]).toBe(reach);
});
