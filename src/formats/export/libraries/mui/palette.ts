import { bytesFromHex } from '../../../../color/rgb.ts';
import { mapValues } from '../../../../lib/records.ts';
import { paletteFor } from '../../../../theme/lookup.ts';
import { rampColor } from '../../../../theme/ramp.ts';
import { type Mode } from '../../../../theme/roles.ts';
import { shadowColors } from '../../../../theme/tokens/shadow-colors.ts';
import { cssShadowColor } from '../../../../theme/tokens/shadow-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { fillSlots, lookupIn } from '../slots/fill.ts';
import { mui, opacitiesOf, SEVERITIES } from './table.ts';

/** The tones of MUI's own greys. */
const GREY_TONES = {
  50: 98,
  100: 96,
  200: 94,
  300: 89,
  400: 77,
  500: 65,
  600: 49,
  700: 41,
  800: 28,
  900: 13,
  A100: 96,
  A200: 94,
  A400: 77,
  A700: 41,
};

/** MUI's colour functions read six-digit hex and `rgba()` with commas. */
const muiColor = (hex: string, alpha = 1) =>
  alpha === 1 ? hex : `rgba(${bytesFromHex(hex).join(', ')}, ${alpha})`;

export function paletteIn(theme: Theme, mode: Mode) {
  const filled = fillSlots(mui, theme, mode);
  const hex = (slot: string) => lookupIn(filled)(slot).hex;
  const groups: Record<string, Record<string, string>> = {};
  for (const [slot, color] of filled) {
    const [group = '', key] = slot.split('.');
    if (key) groups[group] = { ...groups[group], [key]: muiColor(color.hex, color.alpha) };
  }
  const opacities = opacitiesOf(theme, mode);
  const ink = (opacity: number) => muiColor(hex('text.primary'), opacity);
  const greys = paletteFor(theme, 'neutral', mode).ramp;
  const alerts = SEVERITIES.flatMap((id) => [
    [`${id}Color`, hex(`${id}.onContainer`)],
    [`${id}IconColor`, hex(`${id}.onContainer`)],
    [`${id}StandardBg`, hex(`${id}.container`)],
    [`${id}FilledBg`, hex(`${id}.main`)],
    [`${id}FilledColor`, hex(`${id}.contrastText`)],
  ]);
  return {
    ...groups,
    divider: hex('divider'),
    outline: hex('outline'),
    grey: mapValues(GREY_TONES, (tone) => rampColor(greys, tone).hex),
    shadow: mapValues(shadowColors(theme.shadows, theme.schemes[mode]), cssShadowColor),
    action: {
      active: hex('text.secondary'),
      hover: ink(opacities.hoverOpacity),
      selected: ink(opacities.selectedOpacity),
      focus: ink(opacities.focusOpacity),
      disabled: ink(0.38),
      disabledBackground: ink(0.12),
      ...opacities,
    },
    Alert: Object.fromEntries(alerts),
    AppBar: { ...groups.AppBar, darkBg: hex('AppBar.defaultBg') },
    Avatar: { defaultBg: hex('text.secondary') },
    Chip: { defaultBorder: hex('outline') },
    FilledInput: { bg: hex('background.field'), hoverBg: hex('background.field') },
    SnackbarContent: { bg: hex('background.inverse'), color: hex('text.inverse') },
    TableCell: { border: hex('divider') },
    Tooltip: { bg: hex('background.inverse') },
  };
}
