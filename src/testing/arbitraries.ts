import fc from 'fast-check';
import { GRADIENT_SPACES, HUE_DIRECTIONS, EASINGS } from '../color/gradient.ts';
import { APP_BAR_STYLES, COLORED_COMPONENTS } from '../theme/tokens/components.ts';
import { BRAND_ACCENTS, CORE_PALETTES, possibleRoles, STATUSES } from '../theme/roles.ts';
import { TREATMENTS } from '../theme/settings/custom-colors.ts';
import { restoreSettings } from '../theme/settings/restore.ts';
import { FIELDS } from '../theme/settings/schema.ts';
import { SHAPED_COMPONENTS } from '../theme/tokens/shape.ts';
import { BLEND_MODES } from '../theme/settings/blend-modes.ts';
import { MODIFIERS, STYLE_IDS } from '../theme/settings/styles.ts';

/** Options for `fc.assert`: the same cases on every run. */
export const seeded = (numRuns) => ({ numRuns, seed: 20_261 });

export const AWKWARD_NAMES = [
  '2nd Brand',
  'class',
  'Größe',
  '品牌',
  'a.b{c}',
  '*/ </style>',
  '__proto__',
  'Brand Blue',
  'brand-blue',
  'Primary',
  'a,b:c~1 & 100% = "x" + #y\\',
];

export const anyHex = fc
  .noBias(fc.integer({ min: 0, max: 0xffffff }))
  .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);

export const anyColor = fc.oneof(
  { arbitrary: anyHex, weight: 6 },
  fc.constantFrom('#000000', '#ffffff', '#777777', '#ffff00', '#ffcd17', '#002949'),
  fc.constantFrom('teal', 'rgb(103, 80, 164)', 'hsl(20 90% 50% / 0.5)', 'oklch(0.7 0.3 150)'),
);

const anyName = fc.oneof(
  fc.constantFrom(...AWKWARD_NAMES),
  fc.string({ unit: 'binary', maxLength: 12 }),
);
const anyOf = (options) => fc.constantFrom(...options);
const anyRole = anyOf(possibleRoles(STATUSES));
const anyTable = (keys, value) =>
  fc.dictionary(anyOf(keys), value, { maxKeys: 3, noNullPrototype: true });

const anyPin = fc.oneof(
  fc.record({ role: anyRole, color: anyColor }),
  fc.record({ role: anyRole, palette: anyOf(CORE_PALETTES), tone: fc.nat(200).map((n) => n / 2) }),
  fc.record({ role: anyRole, follows: anyRole }),
);

const SPECIAL_FIELDS = {
  name: anyName,
  headingFont: fc.oneof(anyOf(['Fraunces', 'system-serif']), anyName),
  bodyFont: fc.oneof(anyOf(['Inter', 'system-mono']), anyName),
  style: anyOf(STYLE_IDS),
  spec: anyOf(['2021', '2025']),
  gamut: anyOf(['srgb', 'p3']),
  modifiers: fc.subarray([...MODIFIERS]),
  chroma: anyTable(CORE_PALETTES, fc.nat(120)),
  lightBlendMode: anyOf(Object.keys(BLEND_MODES)),
  darkBlendMode: anyOf(Object.keys(BLEND_MODES)),
  custom: fc.array(fc.record({ name: anyName, color: anyColor, treatment: anyOf(TREATMENTS) }), {
    maxLength: 3,
  }),
  radii: anyTable(SHAPED_COMPONENTS, fc.nat(48)),
  appBar: anyOf(Object.keys(APP_BAR_STYLES)),
  components: anyTable(COLORED_COMPONENTS, anyOf(BRAND_ACCENTS)),
  scales: fc.array(
    fc.record({
      name: anyName,
      steps: fc.uniqueArray(fc.record({ label: fc.nat(1000), color: anyHex }), {
        selector: ({ label }) => label,
        minLength: 2,
        maxLength: 4,
      }),
    }),
    { maxLength: 2 },
  ),
  gradients: fc.array(
    fc.record({
      name: anyName,
      angle: fc.nat(360),
      space: anyOf(GRADIENT_SPACES),
      hue: anyOf(HUE_DIRECTIONS),
      easing: anyOf(EASINGS),
      stops: fc.array(fc.record({ color: anyColor, position: fc.nat(100) }), {
        minLength: 2,
        maxLength: 3,
      }),
    }),
    { maxLength: 2 },
  ),
};

function anyValue(key, field) {
  if (key in SPECIAL_FIELDS) return SPECIAL_FIELDS[key];
  if (key.endsWith('Pins')) return fc.array(anyPin, { maxLength: 5 });
  if (typeof field.initial === 'boolean') return fc.boolean();
  if (typeof field.initial !== 'number') return anyColor;
  const steps = Math.round((field.max - field.min) / field.step);
  return fc.nat(steps).map((step) => Number((field.min + step * field.step).toFixed(3)));
}

/** Valid settings in which any field may differ from its default. */
export const anySettings = fc
  .record(
    Object.fromEntries(
      Object.entries(FIELDS).map(([key, field]) => [
        key,
        fc.option(anyValue(key, field), { nil: undefined, freq: key === 'primary' ? 99 : 2 }),
      ]),
    ),
  )
  .map((values) => restoreSettings(values).settings);
