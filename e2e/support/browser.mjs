import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findCommand } from './system.mjs';

/** Chromium without its windows, which opens a page in half the time. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

const COMMANDS = [
  HEADLESS_SHELL,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
];

/** A Chrome or Chromium from the setting, the PATH, its usual places or Playwright; if any. */
export function findBrowser() {
  const setting = process.env.TONEWRIGHT_BROWSER;
  if (setting && !existsSync(setting)) {
    throw new Error(`TONEWRIGHT_BROWSER is ${setting}, but there is no such file.`);
  }
  const onPath = COMMANDS.flatMap((command) => findCommand(command) ?? []);
  return setting || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

export const launchOptions = () => ({
  executablePath: findBrowser(),
  args: [
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    '--force-color-profile=srgb',
    // Without this, the headless shell sets text wider than any desktop browser does.
    '--font-render-hinting=none',
  ],
});
