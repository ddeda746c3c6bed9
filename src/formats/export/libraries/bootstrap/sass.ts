import type { Mode } from '../../../../theme/roles.ts';
import { BOOTSTRAP_FAMILIES } from '../../../../theme/settings/kept-roles.ts';
import { pixelsOf } from '../../../../theme/settings/imported/css-text.ts';
import { keptIn } from '../../../../theme/settings/kept.ts';
import { rem } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { Lines } from '../../writing/text.ts';
import { fillSlots, lookupIn } from '../slots/fill.ts';
import { cssSlot } from '../slots/print.ts';
import { headingStyle, fontStacks } from '../tokens.ts';
import { bootstrap, GREYS } from './table.ts';
import { layoutValues } from './variables.ts';

const COLORS = [...Object.keys(BOOTSTRAP_FAMILIES), ...GREYS];

/** Sass's name for each slot that has one in both modes. */
const BY_MODE: Record<string, string> = {
  ...Object.fromEntries(
    ['secondary-color', 'secondary-bg', 'tertiary-color', 'tertiary-bg', 'emphasis-color'].map(
      (slot) => [slot, `body-${slot}`],
    ),
  ),
  ...Object.fromEntries(
    [
      'body-color',
      'body-bg',
      'border-color',
      'link-color',
      'link-hover-color',
      'code-color',
      ...COLORS.flatMap((name) =>
        ['text-emphasis', 'bg-subtle', 'border-subtle'].map((part) => `${name}-${part}`),
      ),
    ].map((slot) => [slot, slot]),
  ),
};

const SASS_NAMES: Record<string, string> = {
  'font-sans-serif': 'font-family-sans-serif',
  'font-monospace': 'font-family-monospace',
  'body-font-size': 'font-size-base',
};

/** Bootstrap's source does sums with these, which fail on a `var()` or in another unit. */
const IN_SUMS: Record<string, (pixels: number) => string> = {
  'body-font-size': rem,
  'border-width': (pixels) => `${pixels}px`,
};

function layoutVariables(theme: Theme): string[][] {
  const kept = keptIn(theme.settings.kept, 'bootstrap', 'light');
  return Object.entries(layoutValues(theme)).map(([slot, own]) => {
    const value = kept.get(slot);
    const pixels = pixelsOf(value ?? '');
    const inUnit = IN_SUMS[slot];
    const length = inUnit && (pixels >= 0 ? inUnit(pixels) : own);
    return [SASS_NAMES[slot] ?? slot, length ?? value ?? own];
  });
}

/** The variables to set before Bootstrap's source, for its own use and for the project's Sass. */
export function sassVariables(theme: Theme): Lines[] {
  const inMode = (mode: Mode, names: Record<string, string>) => {
    const lookup = lookupIn(fillSlots(bootstrap, theme, mode));
    return Object.entries(names).map(([slot, name]) => {
      // Bootstrap's functions take sRGB colours only, so a kept one is written as hex here.
      const { hex, alpha } = lookup(slot);
      return [mode === 'dark' ? `${name}-dark` : name, cssSlot({ hex, alpha })];
    });
  };
  const groups = [
    inMode('light', {
      ...Object.fromEntries(COLORS.map((name) => [name, name])),
      'primary-contrast': 'component-active-color',
      ...BY_MODE,
    }),
    inMode('dark', BY_MODE),
    [
      ...layoutVariables(theme),
      ['headings-font-family', fontStacks(theme).heading],
      ['headings-font-weight', headingStyle(theme).weight],
      ['spacer', rem(theme.spacing[4])],
    ],
  ];
  return groups.map((group) => group.map(([name, value]) => `$${name}: ${value};`));
}
