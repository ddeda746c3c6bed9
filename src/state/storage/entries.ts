import * as v from 'valibot';
import { isRecord } from '../../lib/records.ts';
import { writeLink } from '../../theme/settings/link.ts';
import type { Restored } from '../../theme/settings/restore.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { readThemeRecord, toThemeRecord } from '../../theme/settings/theme-file.ts';
import type { Shelf } from './database.ts';

const sourceSchema = v.object({ id: v.string(), link: v.string() });

/** The saved theme that a draft came from, and that theme's link at the time. */
export type Source = v.InferOutput<typeof sourceSchema>;

/** A stored record as it was read. */
export interface Entry {
  shelf: Shelf;
  id: string;
  /** Exactly what is stored, so that it can be downloaded or put back whatever its state. */
  raw: unknown;
  /** Null if nothing could be read. */
  restored: Restored | null;
  /** Null unless all of it could be read. Only such a record is ever written over. */
  link: string | null;
  updatedAt: number;
  source: Source | null;
}

/** A record is a theme file with the time of writing and, in a draft, its source. */
export const toStored = (settings: ThemeSettings, source: Source | null = null) => ({
  ...toThemeRecord(settings),
  updatedAt: Date.now(),
  ...(source && { source }),
});

export function readEntry(shelf: Shelf, id: string, raw: unknown): Entry {
  const restored = readThemeRecord(raw);
  const { updatedAt, source } = isRecord(raw) ? raw : {};
  return {
    shelf,
    id,
    raw,
    restored,
    link: restored?.problems.length === 0 ? writeLink(restored.settings) : null,
    updatedAt: typeof updatedAt === 'number' && updatedAt >= 0 && updatedAt < 1e15 ? updatedAt : 0,
    source: v.is(sourceSchema, source) ? source : null,
  };
}

export const newestFirst = (a: Entry, b: Entry): number => b.updatedAt - a.updatedAt;

/** A draft that holds nothing but what its saved theme does. */
export const isClean = ({ link, source }: Entry): boolean => link !== null && link === source?.link;
