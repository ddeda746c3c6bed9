import { exportTheme } from '../formats/export/export-theme.ts';
import { buildTheme } from '../theme/engine/build.ts';
import { newSettings } from '../theme/settings/schema.ts';
import { AWKWARD_NAMES } from './awkward-names.ts';

/** Besides the usual awkward ones: names that some format has a use for already. */
const CLASHING_NAMES = [
  ...AWKWARD_NAMES,
  'class',
  'Accent',
  'Spacing',
  'Light',
  't',
  'Button color',
  'Teal',
  'Primary 500',
  'Primary 9',
  'Primary hover',
  'Teal color',
  "it's $x ${y} #{z}",
  '@a --> <b> &',
  '',
  '🎨',
];

const BAD_FONT = `a.b{c} */ </style> "'$\\`;

const twoColors = ['#ffeedd', '#113355'];

export const awkwardTheme = buildTheme({
  name: 'a.b{c} */ </style> 品牌',
  headingFont: BAD_FONT,
  bodyFont: '',
  monoFont: BAD_FONT,
  custom: CLASHING_NAMES.map((name, index) => ({
    name,
    color: `hsl(${index * 15} 70% 45%)`,
    treatment: 'tonal',
  })),
  scales: ['Chart', ...AWKWARD_NAMES].map((name) => ({
    name,
    steps: twoColors.map((color, index) => ({ label: index + 1, color })),
  })),
  gradients: AWKWARD_NAMES.map((name) => ({
    name,
    angle: 45,
    space: 'oklch',
    hue: 'shorter',
    easing: 'linear',
    stops: twoColors.map((color, index) => ({ color, position: index * 100 })),
  })),
});

/** Material's baseline seed, whose light primary is #65558f, with a change of every kind. */
export const richTheme = buildTheme({
  name: 'Acme',
  primary: '#6750a4',
  darkTertiary: '#00aa88',
  lightBlend: 10,
  lightPins: [{ role: 'tertiary', color: '#1a1823' }],
  custom: [{ name: 'Brand', color: '#ff5a1f', treatment: 'harmonised' }],
  radius: 6,
  radii: { button: 3 },
  density: -1,
  components: { button: 'tertiary' },
  headingFont: 'Fraunces',
});

/** A brand that cannot be read as text, with each token away from its default. */
export const yellowTheme = buildTheme({
  ...newSettings(),
  name: 'Sunny',
  primary: '#ffcd17',
  radius: 12,
  cards: 'outlined',
  shadows: 'crisp',
  borderWidth: 2,
  spacing: 5,
  stateStrength: 1.5,
  headingWeight: 700,
  headingTracking: -2,
  monoFont: 'Fira Code',
});

export const wideTheme = buildTheme({
  style: 'oklch',
  gamut: 'p3',
  primary: 'color(display-p3 0 0.8 0.2)',
});

export const mainFile = (theme, format, options) => exportTheme(theme, format, options)[0].content;

export const fileNamed = (files, ending) => files.find(({ name }) => name.endsWith(ending)).content;

// Written apart from the exporter's own spelling, so that a slip there shows.
export const kebab = (id) => id.replace(/[A-Z]|\d+/g, '-$&').toLowerCase();
export const schemeName = (id) => kebab(id).replace(/-.*/, '$&-contrast');
