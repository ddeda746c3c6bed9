// Builds the app and the package, unless they are newer than all that they are made from. npm runs
// `prepare` twice in an install from git, and most starts follow no change.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const withContents = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
];
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const inputs = [
  ...readdirSync('.').filter((name) => /\.(html|json|ts)$/.test(name)),
  ...['src', 'public'].flatMap(withContents),
];
const outputs = ['dist/app/sw.js', 'dist/lib/cli.js', 'dist/types/index.d.ts'];

if (Math.max(...inputs.map(changedAt)) >= Math.min(...outputs.map(changedAt))) {
  process.exitCode = spawnSync('npm run build', { stdio: 'inherit', shell: true }).status ?? 1;
}
