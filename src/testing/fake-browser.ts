// Enough of a browser to run `src/state` in unit tests: one profile's storage, and tabs in it.
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';

function webStorage(items = {}) {
  return Object.assign(
    Object.create({
      getItem(key) {
        return Object.hasOwn(this, key) ? this[key] : null;
      },
      setItem(key, text) {
        this[key] = text;
      },
      removeItem(key) {
        delete this[key];
      },
    }),
    items,
  );
}

const loadState = async () => ({
  ...(await import('../state/settings-store.ts')),
  ...(await import('../state/notices.ts')),
  ...(await import('../state/library.ts')),
  ...(await import('../state/read-library.ts')),
  ...(await import('../state/open-stored.ts')),
  ...(await import('../state/backup.ts')),
  ...(await import('../state/work.ts')),
  ...(await import('../state/start.ts')),
  ...(await import('../state/storage/drafts.ts')),
  ...(await import('../state/storage/saved-themes.ts')),
});

/** Lets IndexedDB finish what has been started. Each step of a request takes one turn. */
export async function idle() {
  for (let turn = 0; turn < 40; turn++) await new Promise(setImmediate);
}

/** Starts with empty storage. The globals are those of the tab that was last opened or focused. */
export function newProfile() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  vi.doMock('../state/build-theme.ts', () => ({ startBuilding() {} }));
  vi.doMock('../state/appearance.ts', () => ({ startAppearance() {} }));
  const shared = {
    window: globalThis,
    indexedDB: new IDBFactory(),
    localStorage: webStorage(),
    BroadcastChannel: class {
      postMessage() {}
    },
  };
  const lockHolders = new Map();

  async function openTab(hash = '', { session = {}, type = 'navigate', start = true } = {}) {
    const events = new EventTarget();
    const location = { hash };
    const addressWrites = [];
    const request = async (name, _, hold) => {
      if (lockHolders.has(name)) return hold(null);
      lockHolders.set(name, events);
      return hold({ name });
    };
    const replaceState = (_, __, address) => {
      location.hash = address;
      addressWrites.push(Date.now());
    };
    const globals = {
      ...shared,
      location,
      history: { replaceState },
      navigator: { locks: { request } },
      sessionStorage: webStorage(session),
      document: events,
      addEventListener: events.addEventListener.bind(events),
    };
    const focus = () => Object.entries(globals).forEach((pair) => vi.stubGlobal(...pair));
    focus();
    vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ type }]);
    vi.resetModules();
    const state = await loadState();

    /** Ends the tab with no last event, as a crash or a discard does. */
    async function kill() {
      vi.clearAllTimers();
      await idle();
      for (const [name, holder] of lockHolders) if (holder === events) lockHolders.delete(name);
    }
    async function reopen(address, options) {
      await kill();
      return openTab(address, { session: { ...globals.sessionStorage }, ...options });
    }
    if (start) await state.startState().then(idle);
    return {
      ...state,
      location,
      addressWrites,
      focus,
      kill,
      discardAndReturn: (options) => reopen(location.hash, options),
      reload() {
        const address = location.hash;
        events.dispatchEvent(new Event('pagehide'));
        return reopen(address, { type: 'reload' });
      },
      paste(address) {
        location.hash = address;
        events.dispatchEvent(new Event('hashchange'));
      },
      /** Moves the clock on, so that no two records have the same time. */
      async change(change) {
        focus();
        vi.advanceTimersByTime(1000);
        state.edit(change);
        await idle();
      },
      async save(asNew) {
        focus();
        await state.saveRevision(state.useSettingsStore.getState().present, asNew).then(idle);
      },
      notices: () => state.useNotices.getState().notices,
    };
  }

  /** Makes one database fail, or wait until the function that this returns is called. */
  function hinder(shelf, how) {
    const factory = shared.indexedDB;
    const waiting = [];
    const open = (name) => {
      if (name !== `tonewright-${shelf}`) return factory.open(name);
      if (how === 'fails') throw new DOMException('Denied', 'SecurityError');
      const request = {};
      waiting.push(() => {
        factory.open(name).onsuccess = ({ target }) =>
          Object.assign(request, { result: target.result }).onsuccess();
      });
      return request;
    };
    shared.indexedDB = { open };
    return () => waiting.forEach((release) => release());
  }

  return { openTab, hinder };
}

export const seedsOf = (stored) =>
  stored.map(({ restored }) => restored.settings.primary).toSorted();
