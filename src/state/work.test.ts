import { beforeEach, describe, expect, test, vi } from 'vitest';
import { idle, newProfile, seedsOf } from '../testing/fake-browser.ts';

let openTab, hinder;
beforeEach(() => void ({ openTab, hinder } = newProfile()));

async function savedTab(primary = '#aa0000') {
  const tab = await openTab();
  await tab.change({ primary });
  await tab.save();
  return tab;
}

test('somebody’s link is not stored until it is edited, and leaves one’s own work alone', async () => {
  const tab = await openTab();
  await tab.change({ primary: '#ff5a1f' });
  tab.paste('#primary=00a4dc');
  expect((await openTab()).currentSettings().primary).toBe('#ff5a1f');
  await tab.change({ primary: '#00aa55' });
  expect(seedsOf(await tab.readDrafts())).toEqual(['#00aa55', '#ff5a1f']);
});

test('the last movement of a gesture is kept when another theme opens over it', async () => {
  const tab = await openTab();
  tab.editInGesture({ primary: '#ff5a1f' });
  tab.paste('#primary=00a4dc');
  expect(seedsOf(await tab.readDrafts())).toEqual(['#ff5a1f']);
});

test('one’s own link in a new tab is other work, and replaces nothing', async () => {
  const other = await openTab((await savedTab()).location.hash);
  await other.change({ primary: '#00aa00' });
  await other.save();
  expect(seedsOf(await other.readSavedThemes())).toEqual(['#00aa00', '#aa0000']);
});

describe('a tab that is discarded', () => {
  test('goes on with its draft and its saved theme', async () => {
    const first = await savedTab();
    await first.change({ primary: '#bb0000' });
    const tab = await first.discardAndReturn();
    await tab.change({ primary: '#cc0000' });
    await tab.save();
    expect(seedsOf(await tab.readSavedThemes())).toEqual(['#cc0000']);
    expect(seedsOf(await tab.readDrafts())).toEqual(['#cc0000']);
  });

  test.each(['fails', 'waits'])('knows its saved theme when reading drafts %s', async (how) => {
    const first = await savedTab();
    hinder('drafts', how);
    const tab = await first.discardAndReturn();
    await tab.change({ primary: '#cc0000' });
    await tab.save();
    expect(seedsOf(await tab.readSavedThemes())).toEqual(['#cc0000']);
  });

  test('does not overwrite what another tab has made of its draft', async () => {
    const first = await openTab();
    await first.change({ primary: '#aa0000' });
    await first.kill();
    const other = await openTab();
    await other.change({ primary: '#0000aa' });
    await other.kill();
    const tab = await first.discardAndReturn();
    await tab.change({ primary: '#cc0000' });
    expect(seedsOf(await tab.readDrafts())).toEqual(['#0000aa', '#cc0000']);
  });
});

describe('the bare address', () => {
  test('skips a theme that was deleted, and opens the work before it', async () => {
    const tab = await openTab();
    await tab.change({ primary: '#111111' });
    tab.paste('#primary=222222');
    await tab.change({ name: 'Doomed' });
    await tab.save();
    await tab.deleteStored((await tab.readSavedThemes())[0]);
    expect((await openTab()).currentSettings().primary).toBe('#111111');
  });

  test('opens a saved theme as it is now, not as it was last seen', async () => {
    await savedTab();
    const other = await openTab('#primary=111111');
    await other.renameTheme((await other.readSavedThemes())[0], 'Renamed');
    const tab = await openTab();
    expect(tab.currentSettings().name).toBe('Renamed');
    await tab.save();
    expect(await tab.readSavedThemes()).toHaveLength(1);
  });

  test('says so when earlier work cannot be read', async () => {
    await savedTab();
    hinder('drafts', 'fails');
    expect((await openTab()).notices()).toMatchObject([
      { title: 'Earlier work could not be read' },
    ]);
  });

  async function slowStart() {
    await savedTab();
    const release = hinder('drafts', 'waits');
    const tab = await openTab('', { start: false });
    await Promise.all([tab.startState(), vi.advanceTimersByTimeAsync(2000)]);
    expect(tab.notices()).toMatchObject([{ title: 'Your earlier work is slow to load' }]);
    return { tab, answer: () => (release(), idle()) };
  }

  test('opens slow work when it comes', async () => {
    const { tab, answer } = await slowStart();
    await answer();
    expect([tab.currentSettings().primary, tab.notices()]).toEqual(['#aa0000', []]);
  });

  test('only offers slow work to someone who has begun another', async () => {
    const { tab, answer } = await slowStart();
    await tab.change({ primary: '#00aa00' });
    await answer();
    expect(tab.currentSettings().primary).toBe('#00aa00');
    tab.notices()[0].actions[0].run();
    await idle();
    expect(tab.currentSettings().primary).toBe('#aa0000');
  });
});
