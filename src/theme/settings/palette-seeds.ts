import { identify } from '../identifiers.ts';
import { isOneOf } from '../../lib/records.ts';
import { CORE_PALETTES, STATUSES, type Mode } from '../roles.ts';
import { darkSeedKey, swapped, type ThemeSettings } from './schema.ts';

export interface PaletteSeed {
  /** Null while the palette has no seed of its own. */
  text: string | null;
  /** The edit that gives it another. */
  change(text: string): Partial<ThemeSettings>;
}

/** The setting that a palette is grown from in a mode. */
export function seedOfPalette(settings: ThemeSettings, id: string, mode: Mode): PaletteSeed {
  const key = seedKey(settings, id, mode);
  const custom = identify(settings).custom.find((color) => color.id === id);
  if (key && !custom) return { text: settings[key], change: (text) => ({ [key]: text }) };
  return {
    text: custom?.color ?? null,
    change: (text) => ({
      custom: identify(settings).custom.map(({ id: each, ...color }) =>
        each === id ? { ...color, color: text } : color,
      ),
    }),
  };
}

function seedKey(settings: ThemeSettings, id: string, mode: Mode) {
  if (!isOneOf(CORE_PALETTES, id)) return isOneOf(STATUSES, id) ? id : null;
  const palette = swapped(id, settings);
  return mode === 'dark' && settings[darkSeedKey(palette)] ? darkSeedKey(palette) : palette;
}
