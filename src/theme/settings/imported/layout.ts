// The radius, shadows, border and spacing settings that come closest to a library's kept values.
import { clamp } from '../../../color/math.ts';
import { pixelsOf } from './css-text.ts';
import type { ShadowStyle } from '../../tokens/shadows.ts';
import type { KeptSlot } from '../kept.ts';
import { FIELDS, type ThemeSettings } from '../schema.ts';

/** The slots of each setting. The first pattern finds the slot that stands for it. */
const SLOTS = {
  radius: [/^(?:radius|radius-box|border-radius)$/, /radius/],
  shadows: [/^(?:shadow-md|shadow|box-shadow)$/, /shadow/],
  borderWidth: [/^border(?:-width)?$/, /^border-width$/],
  spacing: [/^spacing$/, /^spacing$/],
} as const;

export const LAYOUT_KEYS = ['radius', 'shadows', 'borderWidth', 'spacing'] as const;
type LayoutKey = (typeof LAYOUT_KEYS)[number];

export const layoutKeyOf = ({
  slot,
  value,
}: Pick<KeptSlot, 'slot' | 'value'>): LayoutKey | undefined =>
  slot === 'border' && pixelsOf(value) >= 0
    ? 'borderWidth'
    : LAYOUT_KEYS.find((key) => SLOTS[key][1].test(slot));

/** By the widest blur of its layers. */
function shadowStyleOf(shadow: string): ShadowStyle {
  const colors = shadow.match(/\w+\([^()]*\)|#\w+/g) ?? [];
  const isClear = colors.every((color) => /[/,] ?0(?:\.0+)?%?\)$|^#(?:0000|\w{6}00)$/.test(color));
  if (/^none$/i.test(shadow) || (colors.length > 0 && isClear)) return 'none';
  const layers = shadow.replace(/\w+\([^()]*\)|#\w+|inset/g, '').split(',');
  const blur = Math.max(
    ...layers.map((layer) => pixelsOf(layer.trim().split(/\s+/)[2] ?? '0') || 0),
  );
  if (blur <= 2) return 'crisp';
  return blur > 20 ? 'deep' : 'soft';
}

export function layoutFromKept(kept: readonly KeptSlot[]): Partial<Pick<ThemeSettings, LayoutKey>> {
  const settings: Partial<Pick<ThemeSettings, LayoutKey>> = {};
  for (const key of LAYOUT_KEYS) {
    const value = kept.find(({ slot }) => SLOTS[key][0].test(slot))?.value;
    if (value === undefined) continue;
    if (key === 'shadows') settings.shadows = shadowStyleOf(value);
    else if (pixelsOf(value) >= 0) {
      const { min, max, step } = FIELDS[key];
      settings[key] = clamp(Math.round(pixelsOf(value) / step) * step, min, max);
    }
  }
  return settings;
}
