import { capitalise } from '../../lib/casing.ts';
import { keysOf, recordOf } from '../../lib/records.ts';
import { CORE_PALETTES, MOST_CHART_COLORS, type Accent, type CorePalette } from '../roles.ts';
import { BLEND_MODES } from './blend-modes.ts';
import { GREY_TINTS, MODIFIERS, STYLE_IDS } from './styles.ts';
import { customColorsField } from './custom-colors.ts';
import {
  choiceField,
  choiceSchema,
  colorField,
  flagField,
  numberField,
  numberFromLink,
  numberSchema,
  optionalColorField,
  textField,
  type Field,
} from './field.ts';
import { keptField } from './kept.ts';
import { gradientsField, scalesField } from './lab-fields.ts';
import { listField, tableField } from './list-field.ts';
import { pageField } from './page-field.ts';
import { pinsField } from './pins.ts';
import { TOKEN_FIELDS, WEB_TOKENS } from './token-fields.ts';

export const FORMAT_VERSION = 1;

export const LARGEST_CHROMA = 200;

/**
 * Every setting, under its key in links and files. Links leave defaults out, so within a format
 * version no key, default or spelling may change. New keys may be added.
 */
export const FIELDS = {
  name: textField(''),

  primary: colorField('#146c94'),
  secondary: optionalColorField(),
  tertiary: optionalColorField(),
  error: optionalColorField(),
  neutral: optionalColorField(),
  neutralVariant: optionalColorField(),
  darkPrimary: optionalColorField(),
  darkSecondary: optionalColorField(),
  darkTertiary: optionalColorField(),
  darkError: optionalColorField(),
  darkNeutral: optionalColorField(),
  darkNeutralVariant: optionalColorField(),

  style: choiceField(STYLE_IDS, 'tonal-spot'),
  spec: choiceField(['2021', '2025'], '2021'),
  contrast: numberField(0, { min: -1, max: 1, step: 0.05 }),
  exact: flagField(false),
  exactSecondary: flagField(false),
  exactTertiary: flagField(false),
  exactError: flagField(false),
  strongText: flagField(false),
  greys: flagField(true),
  guard: flagField(true),
  gamut: choiceField(['srgb', 'p3'], 'srgb'),

  lightPage: pageField('light'),
  darkPage: pageField('dark'),
  greyTint: choiceField(GREY_TINTS, 'brand'),
  whiteLabel: flagField(false),

  deepOnContainer: flagField(false),
  modifiers: listField({
    entry: choiceSchema(MODIFIERS),
    most: MODIFIERS.length,
    toParts: (modifier) => [modifier],
    fromParts: ([modifier]) => modifier,
  }),
  chroma: tableField(CORE_PALETTES, numberSchema(0, LARGEST_CHROMA), numberFromLink),

  secondaryFactor: numberField(0.35, { min: 0, max: 1.5, step: 0.01 }),
  tertiaryRotation: numberField(60, { min: -180, max: 180, step: 1 }),
  neutralChroma: numberField(0.008, { min: 0, max: 0.06, step: 0.001 }),
  neutralVariantChroma: numberField(0.018, { min: 0, max: 0.08, step: 0.001 }),
  hueDrift: numberField(0, { min: -60, max: 60, step: 1 }),

  lightBlend: numberField(0, { min: 0, max: 40, step: 1 }),
  lightBlendMode: choiceField(keysOf(BLEND_MODES), 'level'),
  darkBlend: numberField(0, { min: 0, max: 40, step: 1 }),
  darkBlendMode: choiceField(keysOf(BLEND_MODES), 'level'),
  trueBlack: flagField(false),
  pureWhite: flagField(false),
  swap: flagField(false),
  hueShift: numberField(0, { min: -180, max: 180, step: 1 }),
  saturation: numberField(100, { min: 0, max: 200, step: 1 }),

  success: optionalColorField(),
  warning: optionalColorField(),
  info: optionalColorField(),
  custom: customColorsField,
  charts: numberField(6, { min: 5, max: MOST_CHART_COLORS, step: 1 }),

  ...TOKEN_FIELDS,

  scales: scalesField,
  gradients: gradientsField,

  lightPins: pinsField(),
  darkPins: pinsField(),
  lightMediumPins: pinsField(),
  darkMediumPins: pinsField(),
  lightHighPins: pinsField(),
  darkHighPins: pinsField(),

  kept: keptField,
};

export type SettingKey = keyof typeof FIELDS;
export const SETTING_KEYS = keysOf(FIELDS);

/** All that is stored or shared of a theme: small, plain data. */
export type ThemeSettings = { [Key in SettingKey]: (typeof FIELDS)[Key]['initial'] };

/** The keys whose values are of a type. */
export type KeyOf<Value> = {
  [Key in SettingKey]: ThemeSettings[Key] extends Value ? Key : never;
}[SettingKey];

export const fieldOf = (key: SettingKey): Field<unknown> => FIELDS[key];

// As JSON, because parsing it is the quickest way to a fresh deep copy.
const DEFAULTS = JSON.stringify(recordOf(SETTING_KEYS, (key) => FIELDS[key].initial));

export const defaultSettings = (): ThemeSettings => JSON.parse(DEFAULTS);

/** What a new theme starts from. A link spells it out, because a link's own defaults never change. */
export const newSettings = (): ThemeSettings => ({
  ...defaultSettings(),
  style: 'brand',
  ...WEB_TOKENS,
});

/** Compares by spelling in a link, which is canonical. */
export function isDefault(settings: ThemeSettings, key: SettingKey): boolean {
  const field = fieldOf(key);
  return field.toLink(settings[key]) === field.toLink(field.initial);
}

/** The keys worth writing down. The primary seed always is: it is what a reader looks for. */
export const changedKeys = (settings: ThemeSettings): SettingKey[] =>
  SETTING_KEYS.filter((key) => key === 'primary' || !isDefault(settings, key));

export const darkSeedKey = (palette: CorePalette) => `dark${capitalise(palette)}` as const;

export const exactKey = (accent: Accent) =>
  accent === 'primary' ? 'exact' : (`exact${capitalise(accent)}` as const);

/** The palette whose seed and settings end up in a palette's place. */
export function swapped<Id extends CorePalette>(palette: Id, { swap }: ThemeSettings) {
  if (swap && palette === 'primary') return 'secondary';
  return swap && palette === 'secondary' ? 'primary' : palette;
}
