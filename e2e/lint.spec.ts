import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** A file, its one line, and the rule that must object to it, if any. */
const CASES = [
  ['theme/contrast/a.ts', "export { x } from '../engine/build.ts';", 'main-thread'],
  ['worker/client.ts', "import '../theme/engine/repair/remedies.ts';", 'main-thread'],
  ['state/a.ts', "export * from '../formats/export/catalog.ts';", 'main-thread'],
  ['ui/a.ts', "await import('../theme/engine/build.ts');", 'main-thread'],
  ['ui/b.ts', "import '../worker/engine.worker.ts';", 'main-thread'],
  ['formats/import/catalog.ts', "import './read-theme.ts';", 'main-thread'],
  ['lib/a.ts', "import '../color/parse.ts';", 'layers'],
  ['color/a.ts', "export type { X } from '../theme/types.ts';", 'layers'],
  ['theme/a.ts', "import 'react';", 'layers'],
  ['state/b.ts', "import '../ui/shell/App.tsx';", 'layers'],
  ['ui/c.ts', "export type { X } from '../theme/engine/build.ts';"],
  ['worker/a.worker.ts', "import '../theme/engine/build.ts';"],
  ['formats/export/a.ts', "import '../../theme/engine/build.ts';"],
  ['cli/a.ts', "import '../theme/engine/build.ts';"],
  ['ui/a.test.ts', "import '../theme/engine/build.ts';"],
];

test('the linter keeps the layers apart, and the engine off the main thread', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'tonewright-lint-'));
  for (const path of ['.oxlintrc.json', '.ci']) cpSync(path, join(cwd, path), { recursive: true });
  for (const [path, line] of CASES) {
    mkdirSync(dirname(join(cwd, 'src', path)), { recursive: true });
    writeFileSync(join(cwd, 'src', path), line);
  }
  const oxlint = resolve('e2e/node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync('node', [oxlint, '--format', 'json', 'src'], { cwd });
  rmSync(cwd, { recursive: true });

  const found = JSON.parse(stdout).diagnostics.map(({ filename, code }) => `${filename} ${code}`);
  const wanted = CASES.flatMap(([path, , rule]) => (rule ? `src/${path} imports(${rule})` : []));
  expect(found.toSorted()).toEqual(wanted.toSorted());
});
