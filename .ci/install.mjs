// Installs the packages of each folder named, unless they are those of its lock file already.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const packagesOf = (lock) =>
  existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {};

function isInstalled(folder) {
  // npm writes this record when an install is complete, whichever of its commands made it.
  const installed = packagesOf(join(folder, 'node_modules/.package-lock.json'));
  return Object.entries(packagesOf(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

for (const folder of process.argv.slice(2).filter((one) => !isInstalled(one))) {
  console.log(`Installing the packages of ${join(folder, 'package.json')}…`);
  // No dependency needs its install script, and the caller does its own build.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  const { status } = spawnSync(command, { cwd: folder, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
