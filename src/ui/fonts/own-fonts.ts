// The font files that the designer gave. They stay in this browser, and a theme only names them.
import { delMany, set, values } from 'idb-keyval';
import { create } from 'zustand';
import type { FaceDescription } from '../../theme/tokens/font-files.ts';
import { notify } from '../../state/notices.ts';
import { describeStorageError, withShelf } from '../../state/storage/database.ts';

export interface StoredFace extends FaceDescription {
  bytes: ArrayBuffer;
}

export const useOwnFonts = create<{
  families: string[];
  /** False until storage has answered. Before that, no font can be called missing. */
  isRead: boolean;
  /** Why the kept fonts could not be read. A font that seems missing may then be among them. */
  failure: string | null;
}>(() => ({ families: [], isRead: false, failure: null }));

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
export const keepFace = (stored: StoredFace): Promise<boolean> =>
  withShelf('fonts', (store) => set(keyOf(stored), stored, store)).then(
    () => true,
    () => false,
  );

export async function removeFamily(family: string): Promise<void> {
  const keys = [...inUse].filter(([, each]) => each.family === family).map(([key]) => key);
  for (const key of keys) withdraw(key);
  publish();
  await withShelf('fonts', (store) => delMany(keys, store)).catch((error: unknown) =>
    notify({
      kind: 'problem',
      title: `${family} may still be kept in this browser`,
      text: describeStorageError(error),
    }),
  );
}

/** A face that cannot be read is left in storage, and its theme reports the font as missing. */
export async function activateStoredFaces(): Promise<void> {
  try {
    const stored = await withShelf('fonts', (store) => values<StoredFace>(store));
    await Promise.allSettled(stored.map(activateFace));
    useOwnFonts.setState({ isRead: true, failure: null });
  } catch (error) {
    useOwnFonts.setState({ isRead: true, failure: describeStorageError(error) });
  }
}
