import { test } from '@playwright/test';
import { existsSync } from 'node:fs';
import { findCommand } from '../support/system.mjs';

export const ANDROID_FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

/** The commands and files that npm cannot supply, each with the Debian package that holds it. */
export const TOOLS = {
  aapt2: 'aapt',
  [ANDROID_FRAMEWORK]: 'android-framework-res',
  WebKitWebDriver: 'webkit2gtk-driver',
  Xvfb: 'xvfb',
};

export const missingTools = (commands = Object.keys(TOOLS)) =>
  commands.filter((command) => !findCommand(command) && !existsSync(command));

/** Skips a test, or the tests of a file, on a machine that lacks one of these `TOOLS`. */
export function needsTools(...commands) {
  const missing = missingTools(commands);
  test.skip(missing.length > 0, `Not installed: ${missing.join(', ')}`);
}
