import * as v from 'valibot';
import { toneOf } from '../../color/contrast.ts';
import { swatchFromText } from '../../color/parse.ts';
import type { Mode } from '../roles.ts';
import { colorSchema, optionalColorField, type Field } from './field.ts';

/** The least and the most tone of a page that leaves room for cards, and for 7:1 text on them. */
export const PAGE_TONES: Record<Mode, readonly [number, number]> = {
  light: [70, 100],
  dark: [0, 35],
};

/** About what a style makes of a page that is not chosen. */
export const USUAL_PAGES: Record<Mode, string> = { light: '#ffffff', dark: '#111111' };

/** Why a colour cannot be a mode's page; null if it can. */
export function pageFault(mode: Mode, color: string): string | null {
  const tone = toneOf(swatchFromText(color).hex);
  const suits = (each: Mode) => tone >= PAGE_TONES[each][0] && tone <= PAGE_TONES[each][1] + 1e-6;
  if (suits(mode)) return null;
  const [other, way] =
    mode === 'light' ? (['dark', 'lighter'] as const) : (['light', 'darker'] as const);
  if (suits(other))
    return `That is a ${other} colour. Make it the ${other} page, or choose a ${way} one.`;
  return `That is a mid tone: neither dark nor light text could be read on both it and its cards. Choose a ${way} colour.`;
}

export const pageField = (mode: Mode): Field<string | null> => ({
  ...optionalColorField(),
  schema: v.nullable(
    v.pipe(
      colorSchema,
      v.rawCheck(({ dataset, addIssue }) => {
        const message = dataset.typed && !dataset.issues && pageFault(mode, dataset.value);
        if (message) addIssue({ message });
      }),
    ),
  ),
});
