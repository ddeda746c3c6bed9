// The files in `frozen` were written by the release of their format version. Never edit them: a
// change that fails here needs a new version and a migration, unless it corrects a wrong colour.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readTheme } from '../index.ts';
import { readStored } from '../state/storage/stored-theme.ts';
import { hexesOf } from './colors.ts';
import { buildTheme } from '../theme/engine/build.ts';
import { checkBackup } from '../theme/settings/backup.ts';

// The second folder is of the same format version, with the keys that were added to it.
describe.each(['v1', 'v1-brand'])('format version 1, in %s', (folder) => {
  const frozen = (name) =>
    readFileSync(new URL(`frozen/${folder}/${name}`, import.meta.url), 'utf8');
  const { settings } = JSON.parse(frozen('theme.tonewright.json'));

  test('a link, a theme file and a stored record open whole', () => {
    const [{ id, record }] = checkBackup(JSON.parse(frozen('backup.json'))).themes;
    expect(readTheme(frozen('link.txt'))).toMatchObject(settings);
    expect(readTheme(frozen('theme.tonewright.json'))).toMatchObject(settings);
    expect(readStored('themes', id, record).restored).toMatchObject({ settings, problems: [] });
  });

  test('what a link leaves out keeps its default', () => {
    expect(readTheme('#v=1')).toMatchObject(JSON.parse(frozen('defaults.json')));
  });

  test.each(Object.entries(JSON.parse(frozen('colors.json'))))(
    '%s keeps its colours',
    (link, schemes) => {
      const theme = buildTheme(readTheme(link === 'link.txt' ? frozen(link) : link));
      for (const [id, roles] of Object.entries(schemes)) {
        const expected = Object.fromEntries(roles.split(' ').map((pair) => pair.split(':')));
        expect(hexesOf(theme.schemes[id])).toMatchObject(expected);
      }
    },
  );
});
