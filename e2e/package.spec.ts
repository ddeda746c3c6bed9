import { expect, test } from '@playwright/test';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

// One install serves all of these.
test.describe.configure({ mode: 'serial' });

let project;
// Playwright forces colours on its workers, which a user's pipe would not have.
const { FORCE_COLOR: _, ...env } = process.env;
const inProject = (command, args) =>
  spawnSync(command, args, { cwd: project, encoding: 'utf8', env });
const command = () => join(project, 'node_modules/.bin/tonewright');
const tonewright = (...args) => inProject(command(), args);

/** Sends the path as it is written. `fetch` would resolve the dots first. */
async function statusOf(address, path) {
  const [response] = await once(get(address, { path }), 'response');
  return response.resume().statusCode;
}

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'tonewright-consumer-'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  // Packed from a copy without scripts, so that the build is not replaced under the other tests.
  const copy = join(project, 'copy');
  cpSync('dist', join(copy, 'dist'), { recursive: true });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', project], { cwd: copy });
  const tarball = readdirSync(project).find((name) => name.endsWith('.tgz'));
  execFileSync('npm', ['install', '--prefer-offline', '--silent', `./${tarball}`], {
    cwd: project,
  });
});

test.afterAll(() => rmSync(project, { recursive: true }));

test('the packed package works in plain Node, with types that need no DOM', () => {
  const program = `
    import { buildTheme, exportTheme, readTheme } from 'tonewright';
    const theme = buildTheme(readTheme('#primary=00a4dc'));
    export const hex = theme.schemes.light.roles.primary.hex;
    export const [main] = exportTheme(theme, 'css');`;
  writeFileSync(
    join(project, 'run.js'),
    `${program} console.log(hex, main.content.includes(hex));`,
  );
  expect(inProject('node', ['run.js'])).toMatchObject({ stdout: '#1c6585 true\n', stderr: '' });

  writeFileSync(join(project, 'typed.ts'), `${program} buildTheme({ style: 'plaid' });`);
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --lib es2023'.split(' ');
  const { stdout } = inProject(resolve('node_modules/.bin/tsc'), [...flags, 'typed.ts']);
  expect(stdout.match(/error.*/g)).toEqual([expect.stringContaining('"plaid"')]);
});

test('the command exports and checks, and sends errors to stderr', () => {
  expect(tonewright('export', '00a4dc', '--format', 'css').stdout).toContain('#1c6585');
  expect(tonewright('export', '00a4dc', '--format', 'dtcg', '--out', 'tokens').status).toBe(0);
  const tokens = readdirSync(join(project, 'tokens')).find((name) => name.endsWith('.tokens.json'));
  expect(tonewright('check', join('tokens', tokens)).status).toBe(0);
  expect(tonewright('check', 'primary=ffcd17&exact=1&guard=0')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('onPrimary #ffffff on primary #ffcd17 is 1.50:1'),
  });
  for (const args of [['export', 'blurple', '--format', 'css'], ['paint'], ['--port', 'high']]) {
    expect(tonewright(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/blurple|paint|high/),
    });
  }
});

test('the command serves the app on loopback, and nothing but the app', async ({ page }) => {
  const server = spawn(command(), ['--port', '0']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(
      /http:\/\/127\.0\.0\.1:(\d+)\//,
    );
    await page.goto(address);
    await expect(page.locator('[data-preview="dark"]')).toBeVisible();
    // The file is there, one folder above the app.
    expect(existsSync(join(project, 'node_modules/tonewright/dist/lib/cli.js'))).toBe(true);
    expect(await statusOf(address, '/icon.svg')).toBe(200);
    for (const path of ['/../lib/cli.js', '/..%2flib%2fcli.js', '/%2e%2e/lib/cli.js']) {
      expect(await statusOf(address, path), path).toBe(404);
    }
    expect(tonewright('--port', new URL(address).port).stderr).toContain('is in use');
  } finally {
    server.kill();
  }
});
