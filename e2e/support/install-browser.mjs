import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './browser.mjs';

const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');
const installers = [
  ...(isDebianRoot ? ['apt-get update && apt-get install -y chromium'] : []),
  'npx playwright install chromium',
];

for (const command of installers) {
  if (findBrowser()) break;
  console.log(`No Chrome or Chromium found. Running: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { stdio: 'inherit', shell: true, env });
}

if (findBrowser()) {
  console.log(`Browser for the tests: ${findBrowser()}`);
} else {
  console.error('Could not install a browser. Install Chrome, or set TONEWRIGHT_BROWSER to one.');
  process.exitCode = 1;
}
