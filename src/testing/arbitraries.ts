import fc from 'fast-check';
import { GRADIENT_SPACES, HUE_DIRECTIONS, EASINGS } from '../color/gradient.ts';
import { CORE_PALETTES, possibleRoles, STATUSES } from '../theme/roles.ts';
import { colorSchema, textSchema } from '../theme/settings/field.ts';
import { restoreSettings } from '../theme/settings/restore.ts';
import { FIELDS } from '../theme/settings/schema.ts';
import { SHAPED_COMPONENTS } from '../theme/tokens/shape.ts';
import { MODIFIERS } from '../theme/settings/styles.ts';
import { AWKWARD_NAMES } from './awkward-names.ts';

/** Options for `fc.assert`: the same cases on every run. */
export const seeded = (numRuns) => ({ numRuns, seed: 20_261 });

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

/** The fields whose schema does not say enough to draw a value that is valid or of interest. */
const SPECIAL_FIELDS = {
  headingFont: fc.oneof(anyOf(['Fraunces', 'system-serif']), anyName),
  bodyFont: fc.oneof(anyOf(['Inter', 'system-mono']), anyName),
  lightPage: anyOf(['#fdf6e3', '#ffffff', '#f4f4f5', '#d8e2dc', '#ffd400', '#ababab']),
  darkPage: anyOf(['#002b36', '#000000', '#1e1e2e', '#3b0a1e', '#1a1aa0', '#525252']),
  kept: anyHex.map((value) => [{ library: 'shadcn', mode: 'dark', slot: 'own-ink', value }]),
  modifiers: fc.subarray([...MODIFIERS]),
  chroma: anyTable(CORE_PALETTES, fc.nat(120)),
  radii: anyTable(SHAPED_COMPONENTS, fc.nat(48)),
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

function anyMatching(schema, key) {
  const inner = (part) => anyMatching(part, key);
  if (schema === colorSchema) return anyColor;
  if (schema === textSchema) return anyName;
  if (schema.type === 'picklist') return anyOf(schema.options);
  if (schema.type === 'boolean') return fc.boolean();
  if (schema.wrapped) return inner(schema.wrapped);
  if (schema.type === 'tuple') return fc.tuple(...schema.items.map(inner));
  if (schema.type === 'object') {
    const entries = Object.entries(schema.entries).map(([name, part]) => [name, inner(part)]);
    return fc.record(Object.fromEntries(entries));
  }
  throw new Error(`Add "${key}" to SPECIAL_FIELDS: its schema does not say what it may be.`);
}

function anyValue(key, { schema, entry, initial, min, max, step }) {
  if (key in SPECIAL_FIELDS) return SPECIAL_FIELDS[key];
  if (key.endsWith('Pins')) return fc.array(anyPin, { maxLength: 5 });
  if (step) {
    return fc.nat(Math.round((max - min) / step)).map((n) => Number((min + n * step).toFixed(3)));
  }
  if (!entry) return anyMatching(schema, key);
  const entries = fc.array(anyMatching(entry, key), { maxLength: 3 });
  return Array.isArray(initial) ? entries : entries.map(Object.fromEntries);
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
