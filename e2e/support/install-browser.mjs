import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.mjs';
import { aptCommand, isDebianRoot } from './system.mjs';

const installers = [
  ...(isDebianRoot ? [aptCommand(['chromium'])] : []),
  'npx --prefix e2e playwright install chromium',
];

for (const command of installers) {
  if (findBrowser()) break;
  console.log(`No Chrome or Chromium found. Running: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

if (findBrowser()) {
  console.log(`Browser for the tests: ${findBrowser()}`);
} else {
  console.error('Could not install a browser. Install Chrome, or set TONEWRIGHT_BROWSER to one.');
  process.exitCode = 1;
}
