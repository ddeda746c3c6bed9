import { test as base, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Builder } from 'selenium-webdriver';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';

/**
 * Gives `webkit`, a Selenium driver of WebKitGTK's own browser on a virtual screen. Playwright can
 * drive only its own build of WebKit, which no package registry holds.
 */
export const test = base.extend({
  webkit: async ({ viewport }, run) => {
    const { width, height } = viewport;
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', `${width}x${height}x24`]);
    const display = String(await once(screen.stdout, 'data')).trim();
    const port = await findFreePort('127.0.0.1');
    const env = { ...process.env, DISPLAY: `:${display}` };
    const server = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
    const address = `http://127.0.0.1:${port}`;
    let driver;
    try {
      await expect(() => fetch(`${address}/status`)).toPass({ timeout: 30_000 });
      driver = await new Builder()
        .usingServer(address)
        .withCapabilities({ browserName: 'MiniBrowser' })
        .build();
      await driver.manage().setTimeouts({ implicit: 30_000 });
      await driver.manage().window().setRect({ x: 0, y: 0, width, height });
      await run(driver);
    } finally {
      await driver?.quit().catch(() => {});
      server.kill();
      screen.kill();
    }
  },
});
