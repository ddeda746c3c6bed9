import { test } from '@playwright/test';
import { findCommand } from '../support/system.mjs';

/** The commands that npm cannot supply, each with the Debian package that holds it. */
export const TOOLS = {
  aapt: 'aapt',
  WebKitWebDriver: 'webkit2gtk-driver',
  Xvfb: 'xvfb',
};

export const missingTools = (commands = Object.keys(TOOLS)) =>
  commands.filter((command) => !findCommand(command));

/** Skips a test, or the tests of a file, on a machine that lacks one of these `TOOLS`. */
export function needsTools(...commands) {
  const missing = missingTools(commands);
  test.skip(missing.length > 0, `Not installed: ${missing.join(', ')}`);
}
