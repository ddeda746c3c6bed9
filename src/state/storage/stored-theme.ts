import * as v from 'valibot';
import { isRecord } from '../../lib/records.ts';
import { writeLink } from '../../theme/settings/link.ts';
import type { Restored } from '../../theme/settings/restore.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { readThemeRecord, toThemeRecord } from '../../theme/settings/theme-file.ts';
import type { Shelf } from './database.ts';

export const savedVersionSchema = v.object({ id: v.string(), link: v.string() });

/** The saved theme that a draft came from, and that theme's link at the time. */
export type SavedVersion = v.InferOutput<typeof savedVersionSchema>;

/** A saved theme or a draft, as it was read from storage. */
export interface StoredTheme {
  shelf: Shelf;
  id: string;
  /** Exactly what is stored, so that it can be downloaded or put back whatever its state. */
  raw: unknown;
  /** Null if nothing could be read. */
  restored: Restored | null;
  /** Null unless all of it could be read. Only such a record is ever written over. */
  link: string | null;
  updatedAt: number;
  source: SavedVersion | null;
}

/** A record is a theme file with the time of writing and, in a draft, its source. */
export const toStored = (settings: ThemeSettings, source: SavedVersion | null = null) => ({
  ...toThemeRecord(settings),
  updatedAt: Date.now(),
  ...(source && { source }),
});

export function readStored(shelf: Shelf, id: string, raw: unknown): StoredTheme {
  const restored = readThemeRecord(raw);
  const { updatedAt, source } = isRecord(raw) ? raw : {};
  return {
    shelf,
    id,
    raw,
    restored,
    link: restored?.problems.length === 0 ? writeLink(restored.settings) : null,
    updatedAt: typeof updatedAt === 'number' && updatedAt >= 0 && updatedAt < 1e15 ? updatedAt : 0,
    source: v.is(savedVersionSchema, source) ? source : null,
  };
}

export const newestFirst = (a: StoredTheme, b: StoredTheme): number => b.updatedAt - a.updatedAt;

/** True for a draft with no edits since its saved theme was opened or saved. */
export const isClean = ({ link, source }: StoredTheme): boolean =>
  link !== null && link === source?.link;
