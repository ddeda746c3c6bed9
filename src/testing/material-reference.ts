// `material-reference` is a second install of Google's library, which the engine never touches.
import * as library from 'material-reference';
import { MATERIAL_ROLES } from '../theme/roles.ts';

export const REFERENCE_STYLES = {
  'tonal-spot': library.SchemeTonalSpot,
  vibrant: library.SchemeVibrant,
  expressive: library.SchemeExpressive,
  neutral: library.SchemeNeutral,
  fidelity: library.SchemeFidelity,
  content: library.SchemeContent,
  monochrome: library.SchemeMonochrome,
  rainbow: library.SchemeRainbow,
  'fruit-salad': library.SchemeFruitSalad,
};

export function referenceScheme(seed, style, spec, isDark, contrast) {
  const source = library.Hct.fromInt(library.argbFromHex(seed));
  return new REFERENCE_STYLES[style](source, isDark, contrast, spec);
}

export const referenceRoles = (scheme, roles = MATERIAL_ROLES) =>
  Object.fromEntries(roles.map((role) => [role, library.hexFromArgb(scheme[role])]));

/** The 49 roles of the six schemes. */
export function referenceSchemes(seed, style, spec, contrast = 0) {
  const roles = (isDark, level) =>
    referenceRoles(referenceScheme(seed, style, spec, isDark, level));
  return {
    light: roles(false, contrast),
    lightMedium: roles(false, Math.max(0.5, contrast)),
    lightHigh: roles(false, 1),
    dark: roles(true, contrast),
    darkMedium: roles(true, Math.max(0.5, contrast)),
    darkHigh: roles(true, 1),
  };
}
