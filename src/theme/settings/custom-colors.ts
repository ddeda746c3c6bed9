import * as v from 'valibot';
import { choiceSchema, colorSchema, colorToLink, textSchema } from './field.ts';
import { listField } from './list-field.ts';

/** How a custom colour enters the theme: by its hue and chroma, turned to the primary, or as is. */
export const TREATMENTS = ['tonal', 'harmonised', 'exact'] as const;

export interface CustomColor {
  name: string;
  color: string;
  treatment: (typeof TREATMENTS)[number];
}

/** `Brand:ff5a1f` or `Brand:ff5a1f:harmonised`. */
export const customColorsField = listField<CustomColor>({
  entry: v.object(
    {
      name: textSchema,
      color: colorSchema,
      treatment: v.optional(choiceSchema(TREATMENTS), 'tonal'),
    },
    'A custom colour needs a name and a colour.',
  ),
  most: 40,
  toParts: ({ name, color, treatment }) => [
    name,
    colorToLink(color),
    ...(treatment === 'tonal' ? [] : [treatment]),
  ],
  fromParts: ([name, color, treatment]) => ({ name, color, treatment }),
});
