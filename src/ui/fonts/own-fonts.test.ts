import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { useNotices } from '../../state/notices.ts';
import { useStorage } from '../../state/storage/database.ts';
import { activateStoredFaces, keepFace, removeFamily, useOwnFonts } from './own-fonts.ts';

const FACE = { family: 'Acme', weight: '400', style: 'normal', bytes: new ArrayBuffer(8) } as never;

const fail = (target, method, name) =>
  vi.spyOn(target, method).mockImplementation(() => {
    throw new DOMException('', name);
  });

afterEach(() => vi.restoreAllMocks());

test('a failed read does not pass for an empty shelf', async () => {
  await activateStoredFaces();
  expect(useOwnFonts.getState()).toMatchObject({ isRead: true, failure: null });
  fail(IDBDatabase.prototype, 'transaction', 'SecurityError');
  await activateStoredFaces();
  expect(useOwnFonts.getState().failure).toContain('blocked');
});

test('keeping a font says nothing of whether themes are saved', async () => {
  useStorage.setState({ failure: 'Themes fail.' });
  expect(await keepFace(FACE)).toBe(true);
  expect(useStorage.getState().failure).toBe('Themes fail.');

  useStorage.setState({ failure: null });
  fail(IDBObjectStore.prototype, 'put', 'QuotaExceededError');
  expect(await keepFace(FACE)).toBe(false);
  expect(useStorage.getState().failure).toBeNull();
});

test('a removal that fails is told', async () => {
  fail(IDBDatabase.prototype, 'transaction', 'SecurityError');
  await removeFamily('Acme');
  expect(useNotices.getState().notices.at(-1)?.title).toBe(
    'Acme may still be kept in this browser',
  );
});
