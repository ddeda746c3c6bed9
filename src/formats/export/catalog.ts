// What can be exported, as light data for the dialog, the command and the option checks.
import { NOTATIONS, type Notation } from '../../color/notation.ts';
import { DEFAULT_PREFIX } from '../../theme/tokens/css-variables.ts';
import { keysOf } from '../../lib/records.ts';

export interface ExportedFile {
  /** A relative path with forward slashes. */
  name: string;
  content: string | Uint8Array<ArrayBuffer>;
}

export const TOKEN_SPACES = [
  'auto',
  'srgb',
  'display-p3',
  'oklch',
  'oklab',
  'lch',
  'lab',
  'hsl',
] as const;
export type TokenSpace = (typeof TOKEN_SPACES)[number];

export interface AllOptions {
  notation: Notation;
  prefix: string;
  selector: string;
  lightDark: boolean;
  contrastLevels: boolean;
  palettes: boolean;
  materialWeb: boolean;
  colorSpace: TokenSpace;
  singleFile: boolean;
  materialUi: boolean;
  packageName: string;
  fixedRoles: boolean;
}
export type OptionName = keyof AllOptions;
export type ExportOptions = Partial<AllOptions>;

export type OptionSpec = { label: string; hint?: string } & (
  | { kind: 'flag'; initial: boolean }
  | { kind: 'choice'; initial: string; choices: readonly string[] }
  | { kind: 'text'; initial: string; pattern: RegExp; rule: string }
);

export const OPTIONS: { [Name in OptionName]: OptionSpec & { initial: AllOptions[Name] } } = {
  notation: { kind: 'choice', label: 'Notation', initial: 'hex', choices: NOTATIONS },
  prefix: {
    kind: 'text',
    label: 'Prefix',
    initial: DEFAULT_PREFIX,
    pattern: /^[a-z][\w-]*$/i,
    rule: 'must start with a letter and have only letters, digits, - and _',
  },
  selector: {
    kind: 'text',
    label: 'Selector',
    initial: ':root',
    pattern:
      /^(?!$)(?::root|[a-z][\w-]*)?(?:[.#][a-z_][\w-]*|\[[a-z][\w-]*(?:=(?:"[\w -]*"|'[\w -]*'|[a-z][\w-]*))?\])*$/i,
    rule: 'must be one plain selector, such as :root, .brand, #app or [data-brand="acme"]',
  },
  lightDark: {
    kind: 'flag',
    label: 'Use light-dark()',
    hint: 'A shorter file, for browsers from 2024 on.',
    initial: false,
  },
  contrastLevels: { kind: 'flag', label: 'Medium and high contrast', initial: true },
  palettes: { kind: 'flag', label: 'Tonal palettes', initial: false },
  materialWeb: {
    kind: 'flag',
    label: 'Material Web components',
    hint: 'Passes your radius and component colours on to them.',
    initial: false,
  },
  colorSpace: {
    kind: 'choice',
    label: 'Colour space',
    hint: 'Auto is sRGB, and Display P3 for a colour that needs it.',
    initial: 'auto',
    choices: TOKEN_SPACES,
  },
  singleFile: {
    kind: 'flag',
    label: 'One file only',
    hint: 'Leaves out the resolver and its file for each scheme.',
    initial: false,
  },
  materialUi: {
    kind: 'flag',
    label: 'Import material_ui',
    hint: 'For projects that have moved on from flutter/material.dart.',
    initial: false,
  },
  packageName: {
    kind: 'text',
    label: 'Package',
    initial: 'com.example.ui.theme',
    pattern: /^[a-z]\w*(?:\.[a-z]\w*)*$/i,
    rule: 'must be words joined by full stops, such as com.example.ui.theme',
  },
  fixedRoles: {
    kind: 'flag',
    label: 'Fixed roles',
    hint: 'Turn off if your Material 3 release has no primaryFixed.',
    initial: true,
  },
};
export const OPTION_NAMES = keysOf(OPTIONS);

const LONGEST_OPTION = 200;

/** What is wrong with an option's value, as the end of a sentence; null if nothing is. */
export function optionProblem(name: OptionName, value: unknown): string | null {
  const spec: OptionSpec = OPTIONS[name];
  if (spec.kind === 'flag') return typeof value === 'boolean' ? null : 'must be true or false';
  if (spec.kind === 'choice') {
    const known = spec.choices.some((choice) => choice === value);
    return known ? null : `must be one of ${spec.choices.join(', ')}`;
  }
  if (typeof value !== 'string') return 'must be text';
  if (value.length > LONGEST_OPTION) return `may have ${LONGEST_OPTION} characters at most`;
  return spec.pattern.test(value) ? null : spec.rule;
}

export interface FormatSpec {
  label: string;
  group: 'Web' | 'Tokens' | 'Apps' | 'Swatches';
  /** Two lines on how to use it. Code is in backticks. */
  usage: readonly [string, string];
  options?: readonly OptionName[];
  /** Where this format's custom differs from the option's own default. */
  defaults?: ExportOptions;
}

const CATALOG = {
  css: {
    label: 'CSS',
    group: 'Web',
    usage: [
      'Link the file and use the variables, such as `var(--md-sys-color-primary)`.',
      'It follows the system; `data-theme="dark"` and `data-contrast="high"` override that.',
    ],
    options: [
      'notation',
      'prefix',
      'selector',
      'contrastLevels',
      'palettes',
      'lightDark',
      'materialWeb',
    ],
  },
  tailwind: {
    label: 'Tailwind',
    group: 'Web',
    usage: [
      'Import the file after `@import "tailwindcss"` in a Tailwind v4 project.',
      'Write `bg-primary text-on-primary` for roles, which follow dark mode, or `bg-primary-500` for a fixed step.',
    ],
    options: ['notation', 'contrastLevels', 'palettes'],
    defaults: { notation: 'oklch' },
  },
  shadcn: {
    label: 'shadcn/ui',
    group: 'Web',
    usage: [
      'Paste the CSS over the theme in your `globals.css` (Tailwind v4).',
      'Or install the JSON, a registry item, with `npx shadcn add` and its path.',
    ],
    options: ['notation'],
    defaults: { notation: 'oklch' },
  },
  scss: {
    label: 'SCSS',
    group: 'Web',
    usage: [
      '`@use` the file `as theme`, then write `theme.$light-primary` or `theme.role("primary", "dark")`.',
      '`@include theme.variables("dark")` writes a whole scheme as CSS variables.',
    ],
    options: ['notation'],
  },
  dtcg: {
    label: 'DTCG tokens',
    group: 'Tokens',
    usage: [
      'The first file holds the whole theme as DTCG 2025.10, with a group for each scheme.',
      'For modes, give Terrazzo the resolver, or Style Dictionary 5 `base` and one scheme from `tokens/`.',
    ],
    options: ['colorSpace', 'singleFile'],
  },
  'material-json': {
    label: 'Material JSON',
    group: 'Tokens',
    usage: [
      'Give it to any tool that reads Material Theme Builder’s JSON.',
      'Take colours from `schemes`: a tool that rebuilds them from the seeds loses your style and pins.',
    ],
  },
  figma: {
    label: 'Figma variables',
    group: 'Tokens',
    usage: [
      'In Figma’s Variables view, make a collection and drop the files on it.',
      'Each file becomes a mode; leave out any that your plan has no room for.',
    ],
  },
  'tokens-studio': {
    label: 'Tokens Studio',
    group: 'Tokens',
    usage: [
      'In the plugin, choose to load from a file and pick this one.',
      'Keep the `base` set on with one scheme’s set, or choose one of the six themes.',
    ],
  },
  flutter: {
    label: 'Flutter',
    group: 'Apps',
    usage: [
      'Put it in `lib/` and write `MaterialApp(theme: AppTheme.light, darkTheme: AppTheme.dark)`.',
      'Status, custom and chart colours are in `Theme.of(context).extension<ExtraColors>()`.',
    ],
    options: ['materialUi'],
  },
  compose: {
    label: 'Jetpack Compose',
    group: 'Apps',
    usage: [
      'Put it in your theme package and wrap your content in `AppTheme { }`.',
      'Status, custom and chart colours are in `LocalExtraColors.current`.',
    ],
    options: ['packageName', 'fixedRoles'],
  },
  android: {
    label: 'Android XML',
    group: 'Apps',
    usage: [
      'Merge `res/` into your module and set `android:theme="@style/Theme.App"` in the manifest.',
      'For more contrast, apply `ThemeOverlay.App.MediumContrast` or `.HighContrast` on top.',
    ],
  },
  xcode: {
    label: 'Xcode',
    group: 'Apps',
    usage: [
      'Drag `Theme.xcassets` into your project and write `Color("themePrimary")`.',
      'Each role follows dark mode and Increase Contrast by itself.',
    ],
  },
  ase: {
    label: 'Adobe swatches',
    group: 'Swatches',
    usage: [
      'Open the ASE file from the Swatches panel’s menu in Illustrator, InDesign or Photoshop.',
      'Each scheme and palette is a group. The colours are sRGB.',
    ],
    options: ['contrastLevels'],
  },
  gpl: {
    label: 'GIMP palette',
    group: 'Swatches',
    usage: [
      'Import the GPL file in the palette panel of GIMP, Inkscape or Krita.',
      'It has no groups, so each name starts with its scheme or palette.',
    ],
    options: ['contrastLevels'],
  },
  svg: {
    label: 'Swatch sheet',
    group: 'Swatches',
    usage: [
      'Drop the SVG into a design tool: every swatch and label stays editable.',
      'For slides and chat, the app also saves the sheet as a PNG.',
    ],
    options: ['contrastLevels'],
  },
} as const satisfies Record<string, FormatSpec>;

export type ExportFormat = keyof typeof CATALOG;
export const FORMATS: Record<ExportFormat, FormatSpec> = CATALOG;
export const EXPORT_FORMATS = keysOf(CATALOG);

export function defaultOptions(format: ExportFormat): AllOptions {
  const initial = Object.fromEntries(OPTION_NAMES.map((name) => [name, OPTIONS[name].initial]));
  return { ...initial, ...FORMATS[format].defaults } as AllOptions;
}
