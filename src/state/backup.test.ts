import { beforeEach, expect, test, vi } from 'vitest';
import { idle, newProfile, seedsOf } from '../testing/fake-browser.ts';

const record = (primary, more) => ({ tonewright: 1, settings: { primary }, ...more });
const RECORDS = { a: record('#00aa55'), b: record('#ff0000', { tonewright: 7, sparkle: [1] }) };

let openTab, hinder;
beforeEach(async () => {
  ({ openTab, hinder } = newProfile());
  const tab = await openTab();
  await tab.putSavedThemes(Object.entries(RECORDS));
  await tab.change({ primary: '#ff5a1f' });
});

const seedsIn = ({ text }) => JSON.parse(text).themes.map((each) => each.record.settings.primary);

test('a backup restores everything in another profile, once, and replaces nothing', async () => {
  const { text, failure } = await (await openTab()).writeBackup();
  expect(failure).toBeNull();
  const other = await newProfile().openTab();
  await other.putSavedThemes([['a', record('#111111')]]);
  expect(await other.restoreBackup(JSON.parse(text))).toEqual({ added: 3, present: 0 });
  expect(await other.restoreBackup(JSON.parse(text))).toEqual({ added: 0, present: 3 });
  expect(seedsOf(await other.readSavedThemes())).toEqual([
    '#00aa55',
    '#111111',
    '#ff0000',
    '#ff5a1f',
  ]);
  expect((await other.readSavedTheme('a')).raw).toEqual(record('#111111'));
  expect((await other.readSavedTheme('b')).raw).toEqual(RECORDS.b);
});

async function backUpAfter(milliseconds, then = () => {}) {
  const backup = (await openTab('#primary=111111')).writeBackup();
  await idle();
  await vi.advanceTimersByTimeAsync(milliseconds);
  then();
  return backup;
}

test('it waits for drafts that are slow to read', async () => {
  const backup = await backUpAfter(5000, hinder('drafts', 'waits'));
  expect([seedsIn(backup), backup.failure]).toEqual([['#00aa55', '#ff0000', '#ff5a1f'], null]);
});

test.each([
  ['drafts', 'fails', ['#00aa55', '#ff0000'], /unsaved work could not be read.*blocked/],
  ['drafts', 'waits', ['#00aa55', '#ff0000'], /unsaved work could not be read.*does not answer/],
  ['themes', 'fails', ['#ff5a1f'], /saved themes could not be read/],
])(
  'when reading %s %s, it holds the rest and says what it lacks',
  async (shelf, how, seeds, why) => {
    hinder(shelf, how);
    const backup = await backUpAfter(10_000);
    expect(seedsIn(backup)).toEqual(seeds);
    expect(backup.failure).toMatch(why);
  },
);

test('when nothing can be read, there is no empty backup, and nothing is restored', async () => {
  hinder('drafts', 'fails');
  hinder('themes', 'fails');
  const tab = await openTab();
  await expect(tab.writeBackup()).rejects.toThrow('saved themes and unsaved work could not');
  await expect(tab.restoreBackup({ themes: [] })).rejects.toThrow('Denied');
});

test('a damaged record is written out, even with values that JSON lacks', async () => {
  const damaged = { size: 12n };
  damaged.self = damaged;
  expect(JSON.parse((await openTab()).storedAsText(damaged))).toEqual({ size: '12', self: null });
});
