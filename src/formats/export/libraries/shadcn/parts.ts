// What the files for Tailwind 3 and 4 share.
import type { Mode } from '../../../../theme/roles.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import type { ScriptObject } from '../../writing/script.ts';
import type { Lines } from '../../writing/text.ts';
import { fillSlots } from '../slots/fill.ts';
import type { SlotColor } from '../slots/paint.ts';
import { keptExtras, lastValues } from '../slots/print.ts';
import { headingDeclarations, isLostOnPage, shadowColorsIn } from '../tokens.ts';
import { otherFamilies, shadcn } from './table.ts';

export function modeParts(theme: Theme, mode: Mode) {
  const filled = fillSlots(shadcn, theme, mode);
  const extras = keptExtras(shadcn, theme, mode, filled);
  const radius: CssVariable = ['--radius', rem(theme.shape.corners.medium)];
  const ownColors = extras.filter(({ isColor }) => isColor);
  return {
    colorNames: [...filled.keys(), ...ownColors.map(({ slot }) => slot)],
    otherNames: extras.filter(({ isColor }) => !isColor).map(({ slot }) => slot),
    variables: (print: (color: SlotColor) => string, printKept = (text: string) => text) =>
      lastValues([
        ...(mode === 'light' ? [radius] : []),
        ...[...filled].map(([slot, color]): CssVariable => [`--${slot}`, print(color)]),
        ...shadowColorsIn(theme, mode),
        ...extras.map(({ slot, value, isColor }): CssVariable => [
          `--${slot}`,
          isColor ? printKept(value) : value,
        ]),
      ]),
  };
}

/** The colours whose `text-` class takes the readable companion, while `bg-` stays the fill. */
export const textStems = (theme: Theme): string[] => [
  'primary',
  'destructive',
  ...otherFamilies(theme).map(([stem]) => stem),
];

const BUTTON = ':is(a, button).bg-primary';

/** A stock button fades its fill when hovered, which takes the label under 4.5:1. */
const HOVERED_BUTTON = `${BUTTON}[class*="hover:bg-primary/"]:hover`;

const HEADINGS = 'h1, h2, h3, h4, h5, h6';

export const withoutDashes = (variables: readonly CssVariable[]) =>
  Object.fromEntries(variables.map(([name, value]) => [name.slice(2), value]));

/** The rules beside the variables, in the shape of a registry item's `css`. */
export const ownRules = (theme: Theme, read: Variant['read']) => ({
  '@layer base': {
    [HEADINGS]: Object.fromEntries(headingDeclarations(theme)),
    ...(isLostOnPage(theme) && {
      [BUTTON]: { border: `1px solid ${read('primary-border')}` },
    }),
  },
  '@media (hover: hover)': { [HOVERED_BUTTON]: { 'background-color': read('primary-hover') } },
});

/** What a version of Tailwind needs: its stylesheet, its part of the registry item, its preset. */
export interface Variant {
  css: Lines[];
  /** The CSS that reads a slot as a colour. */
  read(slot: string): string;
  item: Record<string, unknown>;
  preset?: ScriptObject;
}
