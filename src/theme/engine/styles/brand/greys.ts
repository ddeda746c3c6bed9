import { lerp } from '../../../../color/math.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { GRAPHIC_TARGET } from '../../../contrast/pairs.ts';
import { roleIn } from '../../../lookup.ts';
import { TEXT_BACKDROPS } from '../../../roles.ts';
import { GREY_TONES, greyAt } from '../../../steps/grey-steps.ts';
import { hasCast, pageOf, type Page } from '../../../steps/page.ts';
import type { OklchRamp } from '../../../types.ts';
import {
  loosePigment,
  pigmentAt,
  toReach,
  type Pigment,
  type Pigments,
} from '../../stages/pigment.ts';

const { light, dark } = GREY_TONES;

/** Each role's tone in light and in dark mode. */
const SURFACE_TONES = {
  background: [100, dark[1]],
  surface: [100, dark[1]],
  surfaceDim: [91, 3],
  surfaceBright: [100, 12],
  surfaceContainerLowest: [100, 3],
  surfaceContainerLow: [light[2], dark[2]],
  surfaceContainer: [96.5, 10.8],
  surfaceContainerHigh: [light[3], dark[3]],
  surfaceContainerHighest: [light[4], dark[4]],
  surfaceVariant: [light[4], dark[4]],
  dialog: [100, dark[3]],
} as const;

/** Each role's tone at standard and at high contrast. */
const INK_TONES = {
  onSurface: { light: [light[12], 3], dark: [dark[12], 100] },
  onSurfaceVariant: { light: [light[11], 24], dark: [dark[11], 88] },
  outline: { light: [light[9], 32], dark: [dark[9], 76] },
  outlineVariant: { light: [light[5], 58], dark: [22, 48] },
} as const;

/** What is white on the white page is nearly white on any other, so that it still stands out. */
function raisedFrom({ ramp, tone }: Pigment): Pigment {
  const paler = { ...ramp, chroma: ramp.chroma / 3 };
  return pigmentAt(paler, null, Math.min(100, lerp(tone, 100, 0.7) + 1.5), 'style');
}

interface GreysRequest {
  ramps: Record<'neutral' | 'neutralVariant', OklchRamp>;
  page: Page;
  chosenPage: Swatch | null;
  contrast: number;
  target: number;
}

/** Pages, cards, text and lines. */
export function brandGreys({ ramps, page, chosenPage, contrast, target }: GreysRequest): Pigments {
  const { mode } = page;
  const grey = (palette: keyof typeof ramps, tone: number, on = page) => {
    const point = greyAt(ramps[palette], on, tone);
    return pigmentAt(point.ramp, hasCast(on) ? null : palette, point.tone, 'style');
  };
  const roles: Pigments = {};
  const exactPage = chosenPage && loosePigment(chosenPage, ramps.neutral, 'style');
  for (const [role, tones] of Object.entries(SURFACE_TONES)) {
    const tone = tones[mode === 'light' ? 0 : 1];
    const palette = role === 'surfaceVariant' ? 'neutralVariant' : 'neutral';
    roles[role] =
      exactPage && tone === page.usualTone ? raisedFrom(exactPage) : grey(palette, tone);
  }
  if (exactPage) roles.background = roles.surface = { ...exactPage, origin: 'pinned' };

  const backdrops = TEXT_BACKDROPS.map((role) => roleIn(roles, role).color);
  const ink = (role: keyof typeof INK_TONES) => {
    const [standard, high] = INK_TONES[role][mode];
    // Below the standard level there is little room before text and lines are lost.
    const tone = lerp(standard, high, contrast < 0 ? contrast / 8 : contrast);
    return grey(role === 'onSurface' ? 'neutral' : 'neutralVariant', tone);
  };
  roles.onSurface = roles.onBackground = toReach(ink('onSurface'), backdrops, target);
  roles.onSurfaceVariant = toReach(ink('onSurfaceVariant'), backdrops, target);
  roles.outline = toReach(ink('outline'), [roleIn(roles, 'surface').color], GRAPHIC_TARGET);
  roles.outlineVariant = ink('outlineVariant');

  roles.inverseSurface = grey('neutral', mode === 'light' ? 14 : 93);
  roles.inverseOnSurface = grey('neutral', mode === 'light' ? 97 : 10);
  roles.shadow = roles.scrim = grey('neutral', 0, pageOf(mode, null));
  return roles;
}
