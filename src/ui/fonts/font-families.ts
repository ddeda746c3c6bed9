import { cssFontStack } from '../../theme/tokens/css-variables.ts';
import { BUNDLED_FONTS, SYSTEM_STACKS, typefaceOf } from '../../theme/tokens/fonts.ts';

export const FONT_KEYS = ['headingFont', 'bodyFont', 'monoFont'] as const;
export type FontKey = (typeof FONT_KEYS)[number];

const LISTED = [...BUNDLED_FONTS.keys(), ...SYSTEM_STACKS.keys()];

export const isMonospace = (font: string): boolean => typefaceOf(font).stack.includes('monospace');

export const isListed = (font: string): boolean => LISTED.includes(font);

export function fontLabel(font: string): string {
  if (!SYSTEM_STACKS.has(font)) return font;
  return font === 'system' ? 'System sans' : font.replace('system-', 'System ');
}

export const fontStack = (font: string, standIn?: string): string =>
  cssFontStack(typefaceOf(font, standIn).stack);

/** The family in a typed name or a pasted `font-family` declaration; empty if there is none. */
export function typedFamily(typed: string): string {
  const value = typed.replace(/^\s*font-family\s*:/i, '');
  const [, , quoted] = /^\s*(["'])(.*?)\1/.exec(value) ?? [];
  const family = (quoted ?? value.replace(/[,;].*/s, '')).replace(/\s+/g, ' ').trim();
  const isSame = (name: string) => name.toLowerCase() === family.toLowerCase();
  return LISTED.find((font) => isSame(font) || isSame(fontLabel(font))) ?? family;
}

/** Browsers do not list their fonts, but a family that is there changes the width of a text. */
export function isOnDevice(family: string): boolean {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return true;
  const width = (...stack: string[]) => {
    context.font = `48px ${cssFontStack(stack)}`;
    return context.measureText('Hamburgefonstiv 0123').width;
  };
  return ['serif', 'monospace'].some((fallback) => width(family, fallback) !== width(fallback));
}
