import { defaultSettings } from '../../../../theme/settings/schema.ts';
import { CARD_STYLES } from '../../../../theme/tokens/components.ts';
import { DEFAULT_PREFIX, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import { cssShadow, shadowColorVariable } from '../../../../theme/tokens/shadow-variables.ts';
import { ELEVATIONS, type Elevation, type ShadowLayer } from '../../../../theme/tokens/shadows.ts';
import type { Theme } from '../../../../theme/types.ts';

/** By custom a button has `shadow-xs`, a card `shadow-sm`, a menu `shadow-md` and a dialog `shadow-lg`. */
export const STOCK_SIZES: Record<string, Elevation> = {
  '2xs': 'level1',
  xs: 'level1',
  sm: 'level2',
  md: 'level3',
  lg: 'level4',
  xl: 'level5',
  '2xl': 'level5',
};

/** `shadow-<colour>` recolours each layer that Tailwind can read. A whole variable is left alone. */
const HIGHLIGHT = `--${DEFAULT_PREFIX}-sys-elevation-highlight`;

const printed = (layers: ShadowLayer[]) =>
  cssShadow(layers, ({ part }) => `var(${shadowColorVariable(part)})`);

export function highlightVariables({ shadows }: Theme): CssVariable[] {
  const lit = shadows.levels.level1.filter(({ inset }) => inset);
  return lit.length > 0 ? [[HIGHLIGHT, printed(lit)]] : [];
}

/** Each shadow by the name that follows `shadow-`. Tailwind's sizes stay until shadows are chosen. */
export function tailwindShadows({ shadows, settings }: Theme): Record<string, string> {
  const initial = defaultSettings();
  const isChosen = (['shadows', 'shadowStrength', 'shadowTint'] as const).some(
    (key) => settings[key] !== initial[key],
  );
  const shadowAt = (level: Elevation) => {
    const layers = shadows.levels[level];
    const cast = printed(layers.filter(({ inset }) => !inset));
    return layers.some(({ inset }) => inset) ? `${cast}, var(${HIGHLIGHT})` : cast;
  };
  return Object.fromEntries([
    ...ELEVATIONS.map((level) => [level, shadowAt(level)]),
    ['card', shadowAt(CARD_STYLES[settings.cards].elevation)],
    ...(isChosen ? Object.entries(STOCK_SIZES) : []).map(([size, level]) => [
      size,
      shadowAt(level),
    ]),
  ]);
}
