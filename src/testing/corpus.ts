// Real users' files and reference vectors live outside the project. Tests that need them are
// skipped unless TONEWRIGHT_CORPUS names the folder that holds `samples` and `reference`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.TONEWRIGHT_CORPUS;

export const hasCorpus = Boolean(folder);
export const corpusPath = (path) => join(folder, path);
export const corpusJson = (path) => JSON.parse(readFileSync(corpusPath(path), 'utf8'));
