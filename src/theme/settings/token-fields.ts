import * as v from 'valibot';
import { keysOf } from '../../lib/records.ts';
import { BRAND_ACCENTS } from '../roles.ts';
import { APP_BAR_STYLES, CARD_STYLES, COLORED_COMPONENTS } from '../tokens/components.ts';
import { SHADOW_STYLES } from '../tokens/shadows.ts';
import { CORNER_STYLES, SHAPED_COMPONENTS } from '../tokens/shape.ts';
import { BODY_TRACKINGS } from '../tokens/typography.ts';
import {
  choiceField,
  choiceSchema,
  flagField,
  numberField,
  numberFromLink,
  numberSchema,
  textField,
} from './field.ts';
import { tableField } from './list-field.ts';

export const LARGEST_COMPONENT_RADIUS = 48;

/** Flutter and Android name weights by the hundred, and have none between. */
function weightField(initial: number) {
  const message = 'It must be 300, 400, 500, 600, 700, 800 or 900.';
  const schema = v.pipe(
    v.number(message),
    v.check((weight) => weight >= 300 && weight <= 900 && weight % 100 === 0, message),
  );
  return { ...numberField(initial, { min: 300, max: 900, step: 100 }), schema };
}

/** The settings that are not colours. They are part of `FIELDS`, and as fixed once released. */
export const TOKEN_FIELDS = {
  radius: numberField(12, { min: 0, max: 24, step: 1 }),
  radii: tableField(SHAPED_COMPONENTS, numberSchema(0, LARGEST_COMPONENT_RADIUS), numberFromLink),
  corners: choiceField(CORNER_STYLES, 'material'),
  cards: choiceField(keysOf(CARD_STYLES), 'filled'),
  borderWidth: numberField(1, { min: 1, max: 3, step: 0.5 }),
  shadows: choiceField(SHADOW_STYLES, 'material'),
  shadowStrength: numberField(1, { min: 0.25, max: 2, step: 0.05 }),
  shadowTint: flagField(false),
  spacing: numberField(4, { min: 3, max: 6, step: 0.25 }),
  stateStrength: numberField(1, { min: 0.5, max: 2, step: 0.05 }),
  density: numberField(0, { min: -3, max: 1, step: 1 }),
  appBar: choiceField(keysOf(APP_BAR_STYLES), 'surface'),
  components: tableField(COLORED_COMPONENTS, choiceSchema(BRAND_ACCENTS), String),
  headingFont: textField('Inter'),
  bodyFont: textField('Inter'),
  monoFont: textField('system-mono'),
  typeScale: numberField(1, { min: 0.75, max: 1.5, step: 0.01 }),
  headingWeight: weightField(400),
  headingTracking: numberField(0, { min: -6, max: 6, step: 0.5 }),
  bodyTracking: choiceField(BODY_TRACKINGS, 'open'),
};

/** What a new theme starts with, so that it looks like a web product. The defaults are Material's. */
export const WEB_TOKENS = {
  corners: 'even',
  cards: 'outlined',
  shadows: 'soft',
  headingWeight: 600,
  headingTracking: -2,
  bodyTracking: 'normal',
} as const;
