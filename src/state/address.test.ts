import { beforeEach, expect, test, vi } from 'vitest';
import { newProfile } from '../testing/fake-browser.ts';

let openTab;
beforeEach(() => void ({ openTab } = newProfile()));

const told = (tab) => tab.notices().map(({ title, text }) => `${title}: ${text}`);

/** Edits 30 times a second, as a held key does. */
function holdKey(tab, seconds) {
  for (let press = 1; press <= seconds * 30; press++) {
    tab.edit({ name: `Press ${press}` });
    vi.advanceTimersByTime(1000 / 30);
  }
}

test('a first visit is in the Brand style and its link says so; a link without a style is not', async () => {
  const tab = await openTab();
  expect(tab.currentSettings().style).toBe('brand');
  expect(tab.location.hash).toContain('&style=brand');
  tab.paste('#v=1&primary=146c94');
  expect(tab.currentSettings().style).toBe('tonal-spot');
});

test('an edit is in the address at once, and a drag when it pauses or ends', async () => {
  const tab = await openTab('#primary=111111');
  tab.edit({ radius: 3 });
  tab.editInGesture({ radius: 4 });
  expect(tab.location.hash).toBe('#v=1&primary=111111&radius=3');
  tab.endGesture();
  expect(tab.location.hash).toBe('#v=1&primary=111111&radius=4');
});

test('a held key stays within Safari’s 100 writes in 30 seconds, and its last edit is written', async () => {
  const tab = await openTab('#primary=111111');
  holdKey(tab, 40);
  vi.advanceTimersByTime(350);
  const times = tab.addressWrites;
  const busiest = Math.max(
    ...times.map((a) => times.filter((b) => b >= a && b <= a + 30_000).length),
  );
  expect(busiest).toBeLessThan(100);
  expect(tab.location.hash).toContain('name=Press+1200');
});

test('a reload keeps the edits that the address has not caught up with', async () => {
  const first = await openTab('#primary=111111');
  holdKey(first, 1);
  first.editInGesture({ radius: 4 });
  expect(first.location.hash).not.toContain('Press+30');
  expect((await first.reload()).currentSettings()).toMatchObject({ name: 'Press 30', radius: 4 });
});

test('an earlier link of this tab, opened anew, is not taken for a late address', async () => {
  const first = await openTab('#v=1&primary=111111');
  await first.change({ primary: '#222222' });
  first.location.hash = '#v=1&primary=111111';
  expect((await first.discardAndReturn()).currentSettings().primary).toBe('#111111');
});

test('a link from a newer version says so, and stays whole in the address until an edit', async () => {
  const link = '#v=2&primary=6750a4&sparkle=3';
  const tab = await (await openTab(link)).reload();
  expect(told(tab)).toEqual([expect.stringMatching(/newer Tonewright.*“sparkle”/s)]);
  expect(tab.location.hash).toBe(link);
  await tab.change({ radius: 3 });
  expect(tab.location.hash).toBe('#v=1&primary=6750a4&radius=3');
});

test('a pasted link with a bad field, cut short or encoded twice opens what it can', async () => {
  const tab = await openTab();
  tab.paste('#v=1&primary=6750a4&tertiary=oops&style=vibr');
  expect(tab.currentSettings().primary).toBe('#6750a4');
  expect(tab.location.hash).toContain('oops');
  expect(told(tab)).toEqual([expect.stringMatching(/“tertiary”.*“style”/s)]);
  tab.paste('#v=1&primary=00a4');
  expect(told(tab)).toEqual([expect.stringContaining('may have been cut short')]);
  tab.paste(`#${encodeURIComponent('v=1&name=Caf%C3%A9&primary=00a4dc')}`);
  expect([tab.currentSettings().name, told(tab)]).toEqual(['Café', []]);
});

test('a warning about a link goes when another theme is open', async () => {
  const tab = await openTab();
  tab.paste('#primary=6750a4&tertiary=oops');
  tab.undo();
  expect(told(tab)).toEqual([]);
});

test('a fragment that is no theme is replaced by the open theme’s', async () => {
  const tab = await openTab('#primary=111111');
  tab.paste('#top');
  expect(tab.location.hash).toBe('#v=1&primary=111111');
});
