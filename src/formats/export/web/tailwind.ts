import { cssColor } from '../../../color/notation.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { tailwindScale } from '../../../color/scales/tailwind.ts';
import { kebabCase } from '../../../lib/casing.ts';
import {
  componentVariables,
  cssFontStack,
  DEFAULT_PREFIX,
  rem,
  roleVariable,
  type CssVariable,
} from '../../../theme/tokens/css-variables.ts';
import { fileStem, paletteFor, roleIn } from '../../../theme/lookup.ts';
import { rampColor } from '../../../theme/ramp.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { CONTRAST_LEVELS, notationOption, PALETTES } from '../options/shared.ts';
import { type OptionValues } from '../options/spec.ts';
import { rule, schemeRules } from './css-rules.ts';
import { claimStem } from '../writing/names.ts';
import { settingsComment } from '../writing/embedded-settings.ts';
import { textFile } from '../writing/text.ts';

/** Makes `dark:` utilities switch whenever the roles do. */
const DARK_VARIANT = `@custom-variant dark {
  &:where([data-theme="dark"], [data-theme="dark"] *) {
    @slot;
  }
  @media (prefers-color-scheme: dark) {
    &:where(:not([data-theme="light"], [data-theme="light"] *)) {
      @slot;
    }
  }
}`;

type Step = Swatch & { label: number | string };

/** Each colour's light role is one of its steps; a neutral has no such role, and lends tone 50. */
function scalesOf(theme: Theme, withPalettes: boolean): { id: string; steps: Step[] }[] {
  const middle = (id: string) => rampColor(paletteFor(theme, id, 'light').ramp, 50);
  return [
    ...theme.families.map(({ id }) => ({
      id,
      steps: tailwindScale(roleIn(theme.schemes.light.roles, id).hex),
    })),
    ...['neutral', 'neutralVariant'].map((id) => ({ id, steps: tailwindScale(middle(id).hex) })),
    ...theme.scales,
    ...(withPalettes ? theme.palettes : []).map(({ key, stops }) => ({
      id: `${key}Tone`,
      steps: stops.map((stop) => ({ ...stop, label: stop.name })),
    })),
  ];
}

function layoutTheme({ shape, typography, gradients }: Theme): CssVariable[] {
  const radii = Object.entries({ ...shape.corners, ...shape.components });
  return [
    ...gradients.map(({ id, css }): CssVariable => [`--background-image-${kebabCase(id)}`, css]),
    ...radii
      .filter(([name]) => name !== 'none' && name !== 'full')
      .map(([name, px]): CssVariable => [`--radius-${kebabCase(name)}`, `${px}px`]),
    ['--font-sans', cssFontStack(typography.body.stack)],
    ['--font-heading', cssFontStack(typography.heading.stack)],
    ...Object.entries(typography.styles).flatMap(([name, style]): CssVariable[] => {
      const text = `--text-${kebabCase(name)}`;
      return [
        [text, rem(style.size)],
        [`${text}--line-height`, rem(style.lineHeight)],
        [`${text}--letter-spacing`, rem(style.tracking)],
        [`${text}--font-weight`, String(style.weight)],
      ];
    }),
  ];
}

const OPTIONS = {
  notation: notationOption('oklch'),
  contrastLevels: CONTRAST_LEVELS,
  palettes: PALETTES,
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, options: Options): ExportedFile[] {
  const roles = Object.keys(theme.schemes.light.roles);
  // A colour named “Primary 500” must not take the place of a step, nor the step its place.
  const taken = new Set(roles.map(kebabCase));
  const switching: CssVariable[] = [
    ...roles.map((role): CssVariable => [
      `--color-${kebabCase(role)}`,
      `var(${roleVariable(role)})`,
    ]),
    ...componentVariables(theme).map(([name]): CssVariable => {
      const stem = claimStem(taken, name.replace(/^--\w+-comp-/, ''), [''], 'component');
      return [`--color-${stem}`, `var(${name})`];
    }),
  ];
  const steps = scalesOf(theme, options.palettes).flatMap((scale) => {
    const suffixes = scale.steps.map(({ label }) => `-${label}`);
    const stem = claimStem(taken, kebabCase(scale.id), suffixes, 'scale');
    return scale.steps.map((step): CssVariable => [
      `--color-${stem}-${step.label}`,
      cssColor(step, options.notation),
    ]);
  });
  const content = textFile([
    settingsComment(theme, 'css'),
    DARK_VARIANT,
    // Without `inline` a role would be fixed at the root, and a nested data-theme would do nothing.
    rule('@theme inline', switching),
    rule('@theme', [...steps, ...layoutTheme(theme)]),
    schemeRules(theme, { ...options, selector: ':root', prefix: DEFAULT_PREFIX, lightDark: false }),
  ]);
  return [{ name: `${fileStem(theme.settings)}.tailwind.css`, content }];
}

export const tailwindFormat = defineFormat({
  label: 'Tailwind',
  group: 'Web',
  usage: [
    'Import the file after `@import "tailwindcss"` in a Tailwind v4 project.',
    'Write `bg-primary text-on-primary` for roles, which follow dark mode, or `bg-primary-500` for a fixed step.',
  ],
  options: OPTIONS,
  write,
});
