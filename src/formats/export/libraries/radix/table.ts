// The pairs are read from the components' styles in Radix Themes 3.
import { parseColor } from '../../../../color/parse.ts';
import { sentenceCase } from '../../../../lib/casing.ts';
import { familyRoles, stateRoles } from '../../../../theme/roles.ts';
import { stepScales, type Step } from '../../../../theme/steps/scales.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { GRAPHIC, painted, type Library, type Slot } from '../slots/library.ts';
import { faded, fixed, mixed, over } from '../slots/paint.ts';
import { panelRoles, withOtherFamilies } from '../tokens.ts';

/** The scales of Radix's that ours replace. Indigo and slate are what a plain `<Theme>` uses. */
export const RADIX_SCALES = {
  indigo: 'primary',
  red: 'error',
  green: 'success',
  amber: 'warning',
  blue: 'info',
  slate: 'neutral',
};

export const scalesOf = (theme: Theme) => withOtherFamilies(theme, RADIX_SCALES);

function scaleSlots(name: string, id: string, steps: Step[]): Slot[] {
  const isGrey = id === 'neutral';
  const roles: Record<number, string> = isGrey ? {} : { 9: id, 10: stateRoles(id)[0] };
  return [
    // A grey's solid steps give way to their label, and a colour's label gives way to its fill.
    isGrey
      ? { name: `${name}-contrast`, role: 'background' }
      : { name: `${name}-contrast`, role: familyRoles(id)[1] },
    ...steps.map((step, index): Slot => {
      const [slot, role] = [`${name}-${index + 1}`, roles[index + 1]];
      if (isGrey && index === 9)
        return { name: slot, paint: mixed(`${name}-9`, `${name}-12`, 0.1) };
      return role ? { name: slot, role } : { name: slot, paint: fixed(slot, step) };
    }),
    ...steps.map(({ translucent }, index) => {
      const slot = `${name}-a${index + 1}`;
      const { hex, alpha } = parseColor(translucent);
      return { name: slot, paint: fixed(slot, { hex }, alpha) };
    }),
    { name: `${name}-surface`, paint: faded(`${name}-2`, 0.8) },
    { name: `${name}-indicator`, paint: `${name}-9` },
    { name: `${name}-track`, paint: `${name}-9` },
    { name: `${name}-focus`, paint: `${name}-8` },
  ];
}

function slots(theme: Theme, { mode }: Scheme): Slot[] {
  const steps = new Map(stepScales(theme).map((scale) => [scale.id, scale[mode]]));
  return [
    { name: 'color-background', role: 'background' },
    { name: 'color-panel-solid', role: panelRoles(theme).menu },
    { name: 'color-panel-translucent', role: panelRoles(theme).card },
    { name: 'color-surface', paint: faded('color-background', 0.85) },
    ...scalesOf(theme).flatMap(([name, id]) => scaleSlots(name, id, steps.get(id) ?? [])),
  ];
}

const PAGES = ['color-background', 'color-panel-solid', 'color-panel-translucent'];

function scalePairs([name, id]: [string, string]) {
  const title = sentenceCase(id);
  const tint = (step: number) => PAGES.map((page) => over(`${name}-a${step}`, page));
  const solid = (where: string, step: number, extras = {}) =>
    painted(`${title} solid button${where}`, `${name}-contrast`, `${name}-${step}`, extras);
  return [
    ...solid('', 9, id === 'neutral' ? { mover: `${name}-9` } : {}),
    ...solid(', hovered', 10, { mover: `${name}-10` }),
    ...painted(`${title} link, outline button`, `${name}-a11`, PAGES),
    ...painted(`${title} soft button, badge, callout`, `${name}-a11`, tint(3)),
    ...painted(`${title} soft button, hovered`, `${name}-a11`, tint(4)),
    ...painted(`${title} soft button, pressed`, `${name}-a11`, tint(5)),
    ...painted(`${title} surface button`, `${name}-a11`, `${name}-surface`),
    ...painted(`${title} high-contrast text`, `${name}-12`, tint(3)),
    ...painted(`${title} focus ring`, `${name}-focus`, PAGES, GRAPHIC),
  ];
}

export const radixThemes: Library = {
  label: 'Radix Themes',
  page: 'color-background',
  slots,
  pairs: (theme) => [
    ...painted('Text', 'slate-12', PAGES),
    ...painted(
      'Placeholder',
      'slate-a10',
      PAGES.map((page) => over('color-surface', page)),
    ),
    ...scalesOf(theme).flatMap(scalePairs),
  ],
  limits: [
    'A field’s border is a step of grey that separators share, and is under 3:1.',
    'A checked box, a switch and a slider are the brand’s fill, which may be under 3:1 on the page.',
    'A pressed solid button is changed by a filter, and a soft field’s placeholder by a fixed opacity.',
    'Radix’s other scales, such as plum and teal, stay as they are.',
  ],
};
