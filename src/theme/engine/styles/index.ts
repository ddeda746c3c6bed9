import type { ThemeSettings } from '../../settings/schema.ts';
import { isStyleOf } from '../../settings/styles.ts';
import { brandStyle } from './brand/index.ts';
import { flexStyle } from './flex.ts';
import { materialStyle } from './material.ts';
import { oklchStyle } from './oklch.ts';
import type { Style } from './style.ts';

export function styleFor(settings: ThemeSettings): Style {
  const { style } = settings;
  if (style === 'brand') return brandStyle(settings);
  if (isStyleOf('material', style)) return materialStyle(style, settings);
  return isStyleOf('flex', style) ? flexStyle(style, settings) : oklchStyle(settings);
}
