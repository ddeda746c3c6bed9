import { useSettingsStore } from '../../state/settings-store.ts';
import { identify } from '../../theme/identifiers.ts';
import { ACCENTS, SCHEME_IDS, STATUSES } from '../../theme/roles.ts';
import { hasExactColor } from '../../theme/settings/exactness.ts';
import { pinsKey } from '../../theme/settings/pins.ts';
import type { SettingKey, ThemeSettings } from '../../theme/settings/schema.ts';
import { canUseP3, has2025Rules, isStyleOf, uses2025Rules } from '../../theme/settings/styles.ts';

type Condition = (settings: ThemeSettings) => boolean;

/** The Brand style keeps every given colour, so it has no use for the switches that ask for that. */
const unlessBrand: Condition = ({ style }) => style !== 'brand';
const inOklch: Condition = ({ style }) => style === 'oklch';
const withShadows: Condition = ({ shadows }) => shadows !== 'none';

const hasPinnedFill: Condition = (settings) => {
  const pins = SCHEME_IDS.flatMap((scheme) => settings[pinsKey(scheme)]);
  const fills = [...ACCENTS, ...STATUSES, ...identify(settings).custom.map(({ id }) => id)];
  return pins.some((pin) => !('follows' in pin) && fills.includes(pin.role));
};

const CONDITIONS: Partial<Record<SettingKey, Condition>> = {
  exact: unlessBrand,
  exactSecondary: unlessBrand,
  exactTertiary: unlessBrand,
  exactError: unlessBrand,
  greys: unlessBrand,
  greyTint: ({ style, neutral }) => style === 'brand' && neutral === null,
  strongText: (settings) =>
    unlessBrand(settings) && (hasExactColor(settings) || hasPinnedFill(settings)),
  spec: ({ style }) => has2025Rules(style),
  gamut: ({ style }) => canUseP3(style),
  contrast: ({ style }) => !isStyleOf('flex', style),
  modifiers: ({ style }) => isStyleOf('flex', style),
  deepOnContainer: (settings) =>
    inOklch(settings) ||
    (isStyleOf('material', settings.style) &&
      settings.style !== 'monochrome' &&
      !uses2025Rules(settings)),
  secondaryFactor: (settings) => inOklch(settings) && settings.secondary === null,
  tertiaryRotation: (settings) => inOklch(settings) && settings.tertiary === null,
  neutralChroma: inOklch,
  neutralVariantChroma: inOklch,
  hueDrift: inOklch,
  lightBlendMode: ({ lightBlend }) => lightBlend > 0,
  darkBlendMode: ({ darkBlend }) => darkBlend > 0,
  pureWhite: ({ lightPage }) => lightPage === null,
  trueBlack: ({ darkPage }) => darkPage === null,
  corners: ({ radius }) => radius > 0,
  shadowStrength: withShadows,
  shadowTint: withShadows,
};

/** False while the other settings leave this one nothing to do. Its control is then hidden. */
export const hasEffect = (settings: ThemeSettings, key: SettingKey): boolean =>
  CONDITIONS[key]?.(settings) ?? true;

export const useHasEffect = (key: SettingKey): boolean =>
  useSettingsStore(({ present }) => hasEffect(present.settings, key));
