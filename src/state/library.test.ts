import { beforeEach, expect, test } from 'vitest';
import { idle, newProfile, seedsOf } from '../testing/fake-browser.ts';

let openTab, tab;
beforeEach(async () => {
  ({ openTab } = newProfile());
  tab = await openTab('#primary=aa0000');
  await tab.save();
});

const savedSeeds = async () => seedsOf(await tab.readSavedThemes());

test('a saved theme changes only when it is saved again, and Save as new leaves it', async () => {
  await tab.change({ primary: '#00a4dc' });
  expect(seedsOf((await tab.readLibrary()).unsaved)).toEqual(['#00a4dc']);
  expect(await savedSeeds()).toEqual(['#aa0000']);
  await tab.save();
  expect(await savedSeeds()).toEqual(['#00a4dc']);
  expect((await tab.readLibrary()).unsaved).toEqual([]);
  await tab.change({ primary: '#111111' });
  await tab.save(true);
  expect(await savedSeeds()).toEqual(['#00a4dc', '#111111']);
});

test('a double click saves once', async () => {
  tab.paste('#primary=00a4dc');
  await Promise.all([tab.save(), tab.save()]);
  expect(await savedSeeds()).toEqual(['#00a4dc', '#aa0000']);
});

test('a save goes to the theme that was open when it was asked for', async () => {
  const [first] = await tab.readSavedThemes();
  tab.paste('#primary=0000aa');
  await tab.save();
  await tab.change({ primary: '#0000bb' });
  await Promise.all([tab.save(), tab.openStored(first)]);
  expect(await savedSeeds()).toEqual(['#0000bb', '#aa0000']);
});

test('after Undo has led back to a theme, Save updates that one', async () => {
  tab.paste('#primary=0000aa');
  await tab.save();
  tab.undo();
  await tab.change({ primary: '#bb0000' });
  await tab.save();
  expect(await savedSeeds()).toEqual(['#0000aa', '#bb0000']);
});

test('undoing a deletion loses no save that another tab has made since', async () => {
  const other = await openTab('#primary=111111');
  const [deleted] = await other.readSavedThemes();
  await other.deleteStored(deleted);
  await tab.change({ primary: '#00aa00' });
  await tab.save();
  await other.putBack(deleted);
  expect(await savedSeeds()).toEqual(['#00aa00', '#aa0000']);
});

test('the open theme counts as unsaved work once its saved theme is deleted', async () => {
  await tab.deleteStored((await tab.readSavedThemes())[0]);
  expect(seedsOf((await tab.readLibrary()).unsaved)).toEqual(['#aa0000']);
});

test('renaming the open theme renames it here too, and a stale rename is refused', async () => {
  const [before] = await tab.readSavedThemes();
  await tab.renameTheme(before, 'Ember');
  await tab.renameTheme(before, 'Stale');
  expect(tab.notices().at(-1).title).toContain('Not renamed');
  await tab.save();
  expect(await tab.readSavedThemes()).toMatchObject([{ raw: { settings: { name: 'Ember' } } }]);
});

test('a newer record opens as a copy, with a warning that goes when another theme opens', async () => {
  const raw = { tonewright: 2, settings: { primary: '#ff0000', sparkle: 3 }, updatedAt: 9e12 };
  await tab.putSavedThemes([['newer', raw]]);
  await tab.openStored((await tab.readSavedThemes())[0]);
  const warnings = () => tab.notices().filter(({ kind }) => kind === 'problem');
  expect(warnings()).toMatchObject([{ text: expect.stringContaining('A newer Tonewright') }]);
  await tab.save();
  expect((await tab.readSavedTheme('newer')).raw).toEqual(raw);
  tab.undo();
  await idle();
  expect(warnings()).toEqual([]);
});
