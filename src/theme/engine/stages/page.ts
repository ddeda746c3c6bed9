// A chosen page in the styles that are tone maps. The Brand style builds on the page from the start.
import { oklchOf } from '../../../color/oklab.ts';
import { swatchFromText } from '../../../color/parse.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { roleIn } from '../../lookup.ts';
import { oklchRamp, rampColor } from '../../ramp.ts';
import { familyRoles, TEXT_BACKDROPS, type Mode } from '../../roles.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import {
  hasCast,
  onPage,
  pageOf,
  tintOnPage,
  toneOnPage,
  type RampPoint,
} from '../../steps/page.ts';
import type { Family } from '../../types.ts';
import { loosePigment, pigmentAt, type Pigments } from './pigment.ts';
import { gamutOf } from './seeds.ts';

export function chosenPage(settings: ThemeSettings, mode: Mode): Swatch | null {
  const text = settings[`${mode}Page`];
  return text === null ? null : swatchFromText(text, gamutOf(settings));
}

const GREY_ROLES = [
  ...TEXT_BACKDROPS,
  'surfaceVariant',
  'onSurface',
  'onSurfaceVariant',
  'onBackground',
  'outline',
  'outlineVariant',
  'inverseSurface',
  'inverseOnSurface',
];

/** A container with this much OKLCH chroma counts as a full colour's tint. */
const FULL_TINT = 0.04;

export function withPage(
  styled: Pigments,
  settings: ThemeSettings,
  mode: Mode,
  families: readonly Family[],
): Pigments {
  const color = chosenPage(settings, mode);
  if (!color) return styled;
  const usual = roleIn(styled, 'surface');
  const page = pageOf(mode, color, usual.tone);
  const pageRamp = oklchRamp(color, gamutOf(settings), 0);
  const usualChroma = oklchOf(usual.color)[1];
  const exact = loosePigment(color, usual.ramp, 'blended');
  const moved = ({ ramp, tone }: RampPoint) =>
    loosePigment(rampColor(ramp, tone), usual.ramp, 'blended');

  const result = { ...styled };
  for (const role of GREY_ROLES) {
    const { color: own, tone } = roleIn(styled, role);
    // A grey keeps half of the chroma that it had beyond the style's own page, in the chosen page's
    // hue. `onPage` then adds that page's cast.
    const chroma = hasCast(page) ? Math.max(0, oklchOf(own)[1] - usualChroma) / 2 : 0;
    result[role] =
      tone === usual.tone ? exact : moved(onPage(page, { ramp: { ...pageRamp, chroma }, tone }));
  }
  result.background = result.surface = { ...exact, origin: 'pinned' };

  for (const { id } of families) {
    const [, , container, onContainer] = familyRoles(id);
    const tint = roleIn(styled, container);
    const ramp = oklchRamp(tint.color, pageRamp.gamut, 0);
    const strength = Math.min(1, ramp.chroma / FULL_TINT);
    result[container] = moved(tintOnPage(page, { ramp, tone: tint.tone }, strength));
    const text = roleIn(styled, onContainer);
    result[onContainer] = pigmentAt(text.ramp, text.palette, toneOnPage(page, text.tone), 'style');
  }
  return result;
}
