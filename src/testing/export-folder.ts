import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files into a folder that lasts as long as the test, and gives each name's path. */
export function onDisk(files) {
  const folder = mkdtempSync(join(tmpdir(), 'tonewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { name, content } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name) => join(folder, name);
}
