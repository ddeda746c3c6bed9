// The font files that the designer gave. They stay in this browser, and a theme only names them.
import { delMany, set, values } from 'idb-keyval';
import { create } from 'zustand';
import type { FaceDescription } from '../../theme/tokens/font-files.ts';
import { readShelf, writeShelf } from '../../state/storage/database.ts';

export interface StoredFace extends FaceDescription {
  bytes: ArrayBuffer;
}

export const useOwnFonts = create<{
  families: string[];
  /** False until storage has answered. Before that, no font can be called missing. */
  isRead: boolean;
}>(() => ({ families: [], isRead: false }));

const inUse = new Map<string, { family: string; face: FontFace }>();

const keyOf = ({ family, weight, style }: FaceDescription) => `${family}\n${weight}\n${style}`;

function publish(): void {
  const families = new Set([...inUse.values()].map(({ family }) => family));
  useOwnFonts.setState({ families: [...families].toSorted() });
}

function withdraw(key: string): void {
  const { face } = inUse.get(key) ?? {};
  if (face) document.fonts.delete(face);
  inUse.delete(key);
}

/** Lets the page use a face. Rejects if the browser refuses the file. */
export async function activateFace(stored: StoredFace): Promise<void> {
  const { family, weight, style, bytes } = stored;
  const face = await new FontFace(family, bytes, { weight, style }).load();
  withdraw(keyOf(stored));
  document.fonts.add(face);
  inUse.set(keyOf(stored), { family, face });
  publish();
}

/** False if the browser would not keep it. */
export const keepFace = async (stored: StoredFace): Promise<boolean> =>
  (await writeShelf('fonts', (store) => set(keyOf(stored), stored, store))) !== null;

export async function removeFamily(family: string): Promise<void> {
  const keys = [...inUse].filter(([, each]) => each.family === family).map(([key]) => key);
  for (const key of keys) withdraw(key);
  publish();
  await writeShelf('fonts', (store) => delMany(keys, store));
}

/** A face that cannot be read is left in storage, and its theme reports the font as missing. */
export async function activateStoredFaces(): Promise<void> {
  const stored = await readShelf('fonts', (store) => values<StoredFace>(store)).catch(() => []);
  await Promise.allSettled(stored.map(activateFace));
  useOwnFonts.setState({ isRead: true });
}
