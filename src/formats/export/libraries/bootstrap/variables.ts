import { bytesFromHex } from '../../../../color/rgb.ts';
import type { Mode } from '../../../../theme/roles.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { fillSlots, lookupIn } from '../slots/fill.ts';
import { cssSlot, keptExtras, lastValues } from '../slots/print.ts';
import { fontStacks, shadowColorsIn, shadowIn } from '../tokens.ts';
import { bs } from './color-rules.ts';
import { bootstrap, familiesOf, GREYS } from './table.ts';

/** The slots that Bootstrap's utilities also read as `r, g, b`, apart from the colours. */
const WITH_CHANNELS =
  /^(?:(?:body|secondary|tertiary)-(?:color|bg)|(?:emphasis|link|link-hover|focus)-color)$/;

/** A mark is a picture, so its colour has to be written into it. */
function mark(shape: string, hex: string): string {
  const color = hex.replace('#', '%23');
  const style = `fill='none' stroke='${color}' stroke-linecap='round' stroke-linejoin='round'`;
  return `url("data:image/svg+xml,%3csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3e%3cpath ${style} ${shape}/%3e%3c/svg%3e")`;
}

const dot = (width: number) => `stroke-width='${width}' d='M8 8h0'`;

/** Shape and type, which are the same in both modes. Names are without `--bs-`. */
export function layoutValues(theme: Theme): Record<string, string> {
  const { shape, typography, borderWidth } = theme;
  const fonts = fontStacks(theme);
  return {
    'font-sans-serif': fonts.body,
    'font-monospace': fonts.mono,
    'body-font-size': rem(typography.styles.bodyLarge.size),
    'border-width': `${borderWidth}px`,
    'border-radius': rem(shape.components.field),
    'border-radius-sm': rem(shape.components.field * 0.75),
    'border-radius-lg': rem(Math.max(shape.components.field, shape.corners.medium)),
    'border-radius-xl': rem(shape.corners.large),
    'border-radius-xxl': rem(shape.corners.extraLarge),
  };
}

export function modeVariables(theme: Theme, mode: Mode): CssVariable[] {
  const filled = fillSlots(bootstrap, theme, mode);
  const hexOf = (slot: string) => lookupIn(filled)(slot).hex;
  const colors = [...GREYS, ...familiesOf(theme).flatMap(([name]) => [name, `${name}-text`])];
  const extras = keptExtras(bootstrap, theme, mode, filled).filter(
    ({ slot }) => !slot.endsWith('-rgb'),
  );
  const keptRadius = extras.find(({ slot }) => slot === 'border-radius')?.value;
  const label = hexOf('primary-contrast');
  const values = {
    ...(mode === 'light'
      ? {
          ...layoutValues(theme),
          'button-radius': keptRadius ?? rem(theme.shape.components.button),
        }
      : { 'heading-color': 'inherit' }),
    ...Object.fromEntries(
      [...filled].flatMap(([slot, color]) => [
        [slot, cssSlot(color)],
        ...(colors.includes(slot) || WITH_CHANNELS.test(slot)
          ? [[`${slot}-rgb`, bytesFromHex(color.hex).join(', ')]]
          : []),
      ]),
    ),
    'focus-ring-color': `rgba(${bs('focus-color-rgb')}, 0.35)`,
    'box-shadow-sm': shadowIn(theme, mode, 'level1'),
    'box-shadow': shadowIn(theme, mode, 'level3'),
    'box-shadow-lg': shadowIn(theme, mode, 'level4'),
    'check-mark': mark(`stroke-width='2' d='M4.5 8.4l2.4 2.4 4.6-5.3'`, label),
    'dash-mark': mark(`stroke-width='2' d='M4.5 8h7'`, label),
    'radio-mark': mark(dot(7), label),
    'switch-mark': mark(dot(12), label),
    'idle-switch-mark': mark(dot(12), hexOf('focus-color')),
  };
  return lastValues([
    ...Object.entries<string>(values).map(([name, value]): CssVariable => [`--bs-${name}`, value]),
    ...shadowColorsIn(theme, mode),
    ...extras.map(({ slot, value }): CssVariable => [`--bs-${slot}`, value]),
  ]);
}
