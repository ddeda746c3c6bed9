import { overlay, shiftHslLightness } from '../../../color/blend.ts';
import { sameSwatch, type Swatch } from '../../../color/rgb.ts';
import { roleIn } from '../../lookup.ts';
import { SURFACES, type Mode } from '../../roles.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import { BLEND_MODES } from '../../settings/blend-modes.ts';
import { loosePigment, type Pigments } from './pigment.ts';

type Tints = Record<'primary' | 'tertiary', Swatch>;

/** Points of HSL lightness by which true black and pure white push the surfaces. */
const EXTREME_SHIFT = 5;

/** Surface blends, true black and pure white, by FlexColorScheme's rules. */
export function withSurfaceEffects(
  pigments: Pigments,
  settings: ThemeSettings,
  mode: Mode,
  tints: Tints,
): Pigments {
  const level = settings[`${mode}Blend`];
  // A page that was chosen has the last word.
  const extreme =
    !settings[`${mode}Page`] && (mode === 'dark' ? settings.trueBlack : settings.pureWhite);
  if (level === 0 && !extreme) return pigments;

  const blend = BLEND_MODES[settings[`${mode}BlendMode`]];
  const outward = mode === 'dark' ? -EXTREME_SHIFT : EXTREME_SHIFT;
  const result = { ...pigments };
  const change = (role: string, multiplier: number, tint: Swatch, shift: number) => {
    const pigment = roleIn(pigments, role);
    let color = overlay(pigment.color, tint, Math.floor(level * multiplier) / 255);
    if (extreme) color = { hex: shiftHslLightness(color.hex, shift) };
    if (!sameSwatch(color, pigment.color))
      result[role] = loosePigment(color, pigment.ramp, 'blended');
  };
  for (const surface of SURFACES) change(surface, blend.surfaces, tints.primary, outward);
  change('dialog', blend.surfaces, tints[blend.dialogTint], outward);
  change('inverseSurface', blend.inverse, tints.primary, -outward);
  change('background', blend.page, tints.primary, Math.sign(outward) * 100);
  return result;
}
