import { expect, test } from 'vitest';
import { create } from 'zustand';
import { defaultSettings } from '../theme/settings/schema.ts';
import { keepPerWork } from './per-work.ts';
import { edit, openTheme, undo } from './settings-store.ts';

test('a field tied to a theme survives its edits, is gone in another, and is back after Undo', () => {
  const store = create(() => ({ snapshot: null, screen: 'dashboard' }));
  keepPerWork(store, ['snapshot']);
  store.setState({ snapshot: 'A', screen: 'site' });
  edit({ radius: 3 });
  expect(store.getState().snapshot).toBe('A');
  openTheme(defaultSettings());
  expect(store.getState()).toEqual({ snapshot: null, screen: 'site' });
  undo();
  expect(store.getState().snapshot).toBe('A');
});
