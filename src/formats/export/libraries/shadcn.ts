import { cssColor } from '../../../color/notation.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { cssFontStack, rem, type CssVariable } from '../../../theme/tokens/css-variables.ts';
import { fileStem, roleIn, themeTitle } from '../../../theme/lookup.ts';
import { familyRoles, textRole, type MaterialRole, type Mode } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { notationOption } from '../options/shared.ts';
import { type OptionValues } from '../options/spec.ts';
import { colorRule, rule } from '../web/css-rules.ts';
import { claimStem } from '../writing/names.ts';
import { settingsComment } from '../writing/embedded-settings.ts';
import { jsonFile, textFile } from '../writing/text.ts';

/** shadcn's `secondary`, `muted` and `accent` are quiet backgrounds, not brand hues. */
const SHADCN_ROLES: Record<string, MaterialRole> = {
  background: 'background',
  foreground: 'onSurface',
  card: 'surfaceContainerLow',
  'card-foreground': 'onSurface',
  popover: 'surfaceContainer',
  'popover-foreground': 'onSurface',
  primary: 'primary',
  'primary-foreground': 'onPrimary',
  secondary: 'secondaryContainer',
  'secondary-foreground': 'onSecondaryContainer',
  muted: 'surfaceContainerHigh',
  'muted-foreground': 'onSurfaceVariant',
  accent: 'surfaceContainerHighest',
  'accent-foreground': 'onSurface',
  destructive: 'error',
  'destructive-foreground': 'onError',
  border: 'outlineVariant',
  input: 'outline',
  ring: 'primary',
  sidebar: 'surfaceContainerLow',
  'sidebar-foreground': 'onSurface',
  'sidebar-primary': 'primary',
  'sidebar-primary-foreground': 'onPrimary',
  'sidebar-accent': 'secondaryContainer',
  'sidebar-accent-foreground': 'onSecondaryContainer',
  'sidebar-border': 'outlineVariant',
  'sidebar-ring': 'primary',
};

const FAMILY_SUFFIXES = ['', '-foreground', '-container', '-container-foreground', '-text'];

/** These variables have no prefix, so a colour named “Spacing” would break every margin. */
const TAILWIND_NAMESPACE =
  /^(?:animate|aspect|blur|breakpoint|color|container|default|drop-shadow|ease|font|inset-shadow|leading|perspective|radius|shadow|spacing|text|tracking|tw)(?:-|$)/;

/** The role behind each variable, named without its `--`. */
export function shadcnRoles({ charts, families }: Theme): [name: string, role: string][] {
  const entries: [string, string][] = [
    ...Object.entries(SHADCN_ROLES),
    ...charts.map((role): [string, string] => [kebabCase(role), role]),
  ];
  const taken = new Set(entries.map(([name]) => name));
  for (const { id, kind } of families) {
    if (kind === 'accent' && id !== 'tertiary') continue;
    const wanted = (TAILWIND_NAMESPACE.test(kebabCase(id)) ? 'custom-' : '') + kebabCase(id);
    const stem = claimStem(taken, wanted, FAMILY_SUFFIXES, 'custom');
    for (const [index, role] of [...familyRoles(id), textRole(id)].entries()) {
      entries.push([`${stem}${FAMILY_SUFFIXES[index]}`, role]);
    }
  }
  return entries;
}

const RADIUS_FACTORS = { sm: 0.6, md: 0.8, lg: 1, xl: 1.4, '2xl': 1.8, '3xl': 2.2, '4xl': 2.6 };

const withoutDashes = (variables: CssVariable[]) =>
  Object.fromEntries(variables.map(([name, value]) => [name.slice(2), value]));

const OPTIONS = { notation: notationOption('oklch') };
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { notation }: Options): ExportedFile[] {
  const roles = shadcnRoles(theme);
  const colors = (mode: Mode, print: (color: Swatch) => string) =>
    roles.map(([name, role]): CssVariable => [
      `--${name}`,
      print(roleIn(theme.schemes[mode].roles, role)),
    ]);
  const radius: CssVariable = ['--radius', rem(theme.shape.corners.medium)];
  const fonts: CssVariable[] = [
    ['--font-sans', cssFontStack(theme.typography.body.stack)],
    ['--font-heading', cssFontStack(theme.typography.heading.stack)],
  ];
  const css = textFile([
    settingsComment(theme, 'css'),
    '@custom-variant dark (&:is(.dark *));',
    colorRule(':root', notation, (print) => [radius, ...colors('light', print)]),
    colorRule('.dark', notation, (print) => colors('dark', print)),
    rule('@theme inline', [
      ...roles.map(([name]): CssVariable => [`--color-${name}`, `var(--${name})`]),
      ...Object.entries(RADIUS_FACTORS).map(([size, factor]): CssVariable => [
        `--radius-${size}`,
        `calc(var(--radius) * ${factor})`,
      ]),
      ...fonts,
    ]),
  ]);
  const stem = fileStem(theme.settings);
  const print = (color: Swatch) => cssColor(color, notation);
  const item = {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name: stem,
    type: 'registry:theme',
    title: themeTitle(theme.settings),
    cssVars: {
      theme: withoutDashes(fonts),
      light: withoutDashes([radius, ...colors('light', print)]),
      dark: withoutDashes(colors('dark', print)),
    },
  };
  return [
    { name: `${stem}.shadcn.css`, content: css },
    { name: `${stem}.registry.json`, content: jsonFile(item) },
  ];
}

export const shadcnFormat = defineFormat({
  label: 'shadcn/ui',
  group: 'Libraries',
  usage: [
    'Paste the CSS over the theme in your `globals.css` (Tailwind v4).',
    'Or install the JSON, a registry item, with `npx shadcn add` and its path.',
  ],
  options: OPTIONS,
  write,
});
