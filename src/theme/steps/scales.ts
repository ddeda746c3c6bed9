import { translucentTwin } from '../../color/translucent.ts';
import { swatchOf, type Swatch } from '../../color/rgb.ts';
import { recordOf } from '../../lib/records.ts';
import { meets, nearestTone } from '../contrast/nearest-tone.ts';
import { TEXT_TARGET } from '../contrast/pairs.ts';
import { paletteFor, roleIn } from '../lookup.ts';
import { asBending, rampColor } from '../ramp.ts';
import { MODES, stateRoles, type Mode } from '../roles.ts';
import type { Theme } from '../types.ts';
import { textStep, tintStep } from './color-steps.ts';
import { GREY_TONES, greyAt } from './grey-steps.ts';
import { pageOf, type Page, type RampPoint } from './page.ts';

export interface Step extends Swatch {
  /** `#rrggbbaa`: the colour of least opacity that gives this step over the page. */
  translucent: string;
}

/** A colour's twelve steps in each mode. Step 1 is at index 0. */
export interface StepScale extends Record<Mode, Step[]> {
  /** A family's id, or `neutral`. */
  id: string;
  /** For people: may be a user's text. */
  label: string;
}

/** What each step is for. Step 1 is at index 0. */
export const STEP_USES = [
  'Page',
  'Subtle background',
  'Tint',
  'Hovered tint',
  'Pressed tint',
  'Subtle border',
  'Border',
  'Strong border',
  'Solid',
  'Hovered solid',
  'Text',
  'Strong text',
] as const;

const colorAt = ({ ramp, tone }: RampPoint) => rampColor(ramp, tone);

/** Adds steps 11 and 12 to the first ten, moved if need be to be read on steps 1 to 3. */
function withText(colors: Swatch[], texts: RampPoint[]): Swatch[] {
  const needs = colors.slice(0, 3).map((color) => ({ color, target: TEXT_TARGET }));
  const readable = (point: RampPoint) => {
    const color = colorAt(point);
    if (meets(color, needs)) return color;
    return nearestTone(point.ramp, point.tone, needs)?.color ?? color;
  };
  return [...colors, ...texts.map(readable)];
}

function colorsOf(theme: Theme, id: string, page: Page): Swatch[] {
  const ramp = asBending(paletteFor(theme, id, page.mode).ramp);
  if (id === 'neutral') {
    const greys = Object.values(GREY_TONES[page.mode]).map((tone) => greyAt(ramp, page, tone));
    return withText(greys.slice(0, 10).map(colorAt), greys.slice(10));
  }
  const { roles } = theme.schemes[page.mode];
  const tints = ([1, 2, 3, 4, 5, 6, 7, 8] as const).map((n) => colorAt(tintStep(ramp, page, n)));
  const solids = [id, stateRoles(id)[0]].map((role) => swatchOf(roleIn(roles, role)));
  return withText([...tints, ...solids], [textStep(ramp, page, 11), textStep(ramp, page, 12)]);
}

/** The twelve steps by use of every family, and last of the greys. */
export function stepScales(theme: Theme): StepScale[] {
  return [...theme.families, { id: 'neutral', label: 'Neutral' }].map(({ id, label }) => ({
    id,
    label,
    ...recordOf(MODES, (mode) => {
      const { background } = theme.schemes[mode].roles;
      const isUsual = theme.settings.style === 'brand' && background.origin === 'style';
      return colorsOf(theme, id, pageOf(mode, isUsual ? null : background)).map((color) => ({
        ...color,
        translucent: translucentTwin(color.hex, background.hex),
      }));
    }),
  }));
}
