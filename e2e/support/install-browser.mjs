import { spawnSync } from 'node:child_process';
import { findBrowser, HEADLESS_SHELL } from './browser.mjs';
import { aptCommand, findCommand, isDebianRoot } from './system.mjs';

function run(command) {
  console.log(`Installing a browser for the tests: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
}

if (isDebianRoot && !process.env.TONEWRIGHT_BROWSER && !findCommand(HEADLESS_SHELL)) {
  run(aptCommand([HEADLESS_SHELL]));
}
if (!findBrowser()) run('npx --prefix e2e playwright install chromium');

if (findBrowser()) {
  console.log(`Browser for the tests: ${findBrowser()}`);
} else {
  console.error('Could not install a browser. Install Chrome, or set TONEWRIGHT_BROWSER to one.');
  process.exitCode = 1;
}
