import { HSL } from 'colorjs.io/fn';
import { coordsIn } from '../../../../color/convert.ts';
import { round } from '../../../../color/math.ts';
import { parseColor } from '../../../../color/parse.ts';
import type { Theme } from '../../../../theme/types.ts';
import { rule } from '../../web/css-rules.ts';
import type { SlotColor } from '../slots/paint.ts';
import { fontStacks, sizedShadows } from '../tokens.ts';
import { modeParts, textStems, withoutDashes, type Variant } from './parts.ts';

/** A Tailwind 3 project says `hsl(var(--x))`, so a variable holds the three channels alone. */
function channels({ hex, alpha, text }: SlotColor): string {
  const asWritten = /^hsl\(([\d.]+ [\d.]+% [\d.]+%(?: \/ [\d.]+%?)?)\)$/.exec(text ?? '')?.[1];
  const [hue, saturation, lightness] = coordsIn(HSL, hex).map((value) => round(value || 0, 2));
  const opacity = alpha < 1 ? ` / ${round(alpha, 4)}` : '';
  return asWritten ?? `${hue} ${saturation}% ${lightness}%${opacity}`;
}

const read = (slot: string) => `hsl(var(--${slot}))`;

/** As `DEFAULT`, a colour merges with the project's own table of that name and does not replace it. */
const colorTable = (entries: [name: string, slot: string][]) =>
  Object.fromEntries(entries.map(([name, slot]) => [name, { DEFAULT: read(slot) }]));

export function forTailwind3(theme: Theme): Variant {
  const [light, dark] = [modeParts(theme, 'light'), modeParts(theme, 'dark')];
  const printed = (parts: typeof light) =>
    parts.variables(channels, (text) => channels(parseColor(text)));
  const fonts = fontStacks(theme);
  const keptOr = (slot: string, value: string) =>
    light.otherNames.includes(slot) ? `var(--${slot})` : value;
  // Tailwind 4 renamed the two smallest shadows.
  const sizes: Record<string, string> = { xs: 'sm', sm: 'DEFAULT' };
  const tokens = {
    colors: colorTable([...light.colorNames, ...dark.colorNames].map((slot) => [slot, slot])),
    textColor: colorTable(textStems(theme).map((stem) => [stem, `${stem}-text`])),
    fontFamily: {
      sans: keptOr('font-sans', fonts.body),
      heading: keptOr('font-heading', fonts.heading),
      mono: keptOr('font-mono', fonts.mono),
    },
    boxShadow: Object.fromEntries(
      sizedShadows(theme)
        .slice(1)
        .map(([size, shadow]) => [sizes[size] ?? size, keptOr(`shadow-${size}`, shadow)]),
    ),
  };
  return {
    css: [rule(':root', printed(light)), rule('.dark', printed(dark))],
    read,
    item: {
      cssVars: { light: withoutDashes(printed(light)), dark: withoutDashes(printed(dark)) },
      tailwind: { config: { theme: { extend: tokens } } },
    },
    preset: {
      darkMode: 'class',
      theme: {
        extend: {
          borderRadius: {
            sm: 'calc(var(--radius) * 0.6)',
            md: 'calc(var(--radius) * 0.8)',
            lg: 'var(--radius)',
            xl: 'calc(var(--radius) * 1.4)',
          },
          ...tokens,
        },
      },
    },
  };
}
