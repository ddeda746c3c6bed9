import { spawnSync } from 'node:child_process';
import { aptCommand, isDebianRoot } from '../support/system.mjs';
import { missingTools, TOOLS } from './tools.mjs';

const missing = missingTools();
const command = aptCommand([...new Set(missing.map((tool) => TOOLS[tool]))]);

if (missing.length > 0 && isDebianRoot) {
  console.log(`Running: ${command}`);
  spawnSync(command, { stdio: 'inherit', shell: true });
  if (missingTools().length > 0) {
    console.error(`Could not install ${missingTools().join(', ')}.`);
    process.exitCode = 1;
  }
} else if (missing.length > 0) {
  console.warn(`Not installed: ${missing.join(', ')}. The tests that need them will be skipped.`);
  console.warn(`On Debian or Ubuntu, install them as root with:\n  ${command}`);
}
