import { mapValues } from '../../../../lib/records.ts';
import { rem } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { scriptLiteral } from '../../writing/script.ts';
import { type Lines } from '../../writing/text.ts';
import type { TailwindColors } from './colors.ts';
import type { DarkCase } from './dark-variant.ts';
import { tailwindLayout } from './layout.ts';
import { tailwindShadows } from './shadows.ts';

/** Version 3 lists its spacing, as these multiples of the base. */
const SPACING =
  '0.5 1 1.5 2 2.5 3 3.5 4 5 6 7 8 9 10 11 12 14 16 20 24 28 32 36 40 44 48 52 56 60 64 72 80 96'.split(
    ' ',
  );

/** Version 3 cannot give a variable an opacity by itself, as in `bg-primary/50`. */
const withOpacity = (variable: string) =>
  `color-mix(in srgb, var(${variable}) calc(<alpha-value> * 100%), transparent)`;

export function preset(theme: Theme, colors: TailwindColors, dark: DarkCase[]): Lines {
  // Version 4 renamed the smallest shadows.
  const { '2xs': _smallest, xs, sm, ...shadows } = tailwindShadows(theme);
  const config = {
    darkMode: [
      'variant',
      dark.map(({ selector, media }) => (media ? `${media} { ${selector} }` : selector)),
    ],
    theme: {
      extend: {
        colors: {
          ...mapValues(colors.switching, withOpacity),
          ...mapValues(colors.fixed, ({ hex }) => hex),
        },
        textColor: mapValues(colors.text, withOpacity),
        boxShadow: { ...shadows, sm: xs, DEFAULT: sm },
        borderWidth: { DEFAULT: `${theme.borderWidth}px` },
        opacity: mapValues(theme.stateOpacities, String),
        spacing: Object.fromEntries(
          SPACING.map((step) => [step, rem(Number(step) * theme.spacing[1])]),
        ),
        ...tailwindLayout(theme),
      },
    },
  };
  return [
    "/** @type {import('tailwindcss').Config} */",
    `module.exports = ${scriptLiteral(config)};`,
  ];
}
