import { keysOf } from '../../lib/records.ts';
import { BRAND_ACCENTS } from '../roles.ts';
import { APP_BAR_STYLES, COLORED_COMPONENTS } from '../tokens/components.ts';
import { SHAPED_COMPONENTS } from '../tokens/shape.ts';
import {
  choiceField,
  choiceSchema,
  numberField,
  numberFromLink,
  numberSchema,
  textField,
} from './field.ts';
import { tableField } from './list-field.ts';

export const LARGEST_COMPONENT_RADIUS = 48;

/** The settings that are not colours. They are part of `FIELDS`, and as fixed once released. */
export const TOKEN_FIELDS = {
  radius: numberField(12, { min: 0, max: 24, step: 1 }),
  radii: tableField(SHAPED_COMPONENTS, numberSchema(0, LARGEST_COMPONENT_RADIUS), numberFromLink),
  density: numberField(0, { min: -3, max: 1, step: 1 }),
  appBar: choiceField(keysOf(APP_BAR_STYLES), 'surface'),
  components: tableField(COLORED_COMPONENTS, choiceSchema(BRAND_ACCENTS), String),
  headingFont: textField('Inter'),
  bodyFont: textField('Inter'),
  typeScale: numberField(1, { min: 0.75, max: 1.5, step: 0.01 }),
};
