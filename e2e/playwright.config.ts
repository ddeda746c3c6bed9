import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { launchOptions } from './support/browser.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const port = Number(process.env.TONEWRIGHT_TEST_PORT ?? 4319);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testMatch: '**/*.spec.ts',
  testIgnore: 'slow/**',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  // The default is half of the cores, which on a small machine leaves one worker waiting on its page.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: true,
  reporter: 'list',
  outputDir: `${root}test-results`,
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
    // The offline tests allow it; elsewhere it would only download the whole app for each test.
    serviceWorkers: 'block',
  },
  webServer: { command: `node dist/lib/cli.js --port ${port}`, url: baseURL, cwd: root },
});
