// The seeds, pages and pins that make our own previews look like a library's theme that is kept.
import { overlay } from '../../../color/blend.ts';
import { contrastRatio, toneOf } from '../../../color/contrast.ts';
import { hueDistance } from '../../../color/math.ts';
import { oklchOf } from '../../../color/oklab.ts';
import { parseColor, type ParsedColor } from '../../../color/parse.ts';
import { isOneOf } from '../../../lib/records.ts';
import { ACCENTS, MODES, STATUSES, type Mode } from '../../roles.ts';
import { holdsColor, keptIn, type KeptLibrary, type KeptSlot } from '../kept.ts';
import { pageFault, USUAL_PAGES } from '../page-field.ts';
import { pinsKey, type Pin } from '../pins.ts';
import { darkSeedKey, type ThemeSettings } from '../schema.ts';
import { isGreyRole, isSurfaceRole, slotsByRole } from './shown-roles.ts';

/** In OKLCH chroma. Below it, shadcn's `secondary` and `accent` are quiet backgrounds. */
const COLORFUL = 0.06;
/** Text in our previews sits on every surface, so one that is far from the page is left out. */
const MOST_SURFACE_CONTRAST = 1.8;
const FAINT = 0.015;
/** A little over the 3:1 that a fill needs on the page. */
const SURELY_KEPT = 3.2;
const SEEDED_ROLES = [...ACCENTS, ...STATUSES];

function rolesIn(kept: readonly KeptSlot[], library: KeptLibrary, mode: Mode) {
  const values = keptIn(kept, library, mode);
  const inLight = keptIn(kept, library, 'light');
  const roles = new Map<string, ParsedColor>();
  for (const [role, slot] of slotsByRole(library)) {
    const value = values.get(slot);
    // A grey that dark mode only inherits is an oversight, which the library's own check names.
    const isInherited = mode === 'dark' && isGreyRole(role) && value === inLight.get(slot);
    if (value && holdsColor({ slot, value }) && !isInherited) roles.set(role, parseColor(value));
  }
  const isQuiet = (color?: ParsedColor) =>
    !color || oklchOf(color)[1] < COLORFUL || toneOf(color.hex) > 90;
  if (library === 'shadcn') {
    if (isQuiet(roles.get('secondary')))
      for (const role of ['secondary', 'onSecondary']) roles.delete(role);
    if (isQuiet(roles.get('tertiary'))) roles.delete('tertiary');
  }
  // Our previews put muted text on the darkest surface too, which the libraries do not.
  const [text, highest, high] = [
    'onSurfaceVariant',
    'surfaceContainerHighest',
    'surfaceContainerHigh',
  ].map((role) => roles.get(role));
  if (text && highest && high && contrastRatio(text, highest) < 4.5)
    roles.set('surfaceContainerHighest', high);
  return roles;
}

/** The roles by the mode that shows them. Some themes are dark under the library's name for light. */
function rolesByMode(kept: readonly KeptSlot[], library: KeptLibrary) {
  const [light, dark] = [rolesIn(kept, library, 'light'), rolesIn(kept, library, 'dark')];
  const page = light.get('background');
  return page && toneOf(page.hex) < 50
    ? { light: new Map<string, ParsedColor>(), dark: light }
    : { light, dark };
}

const seedOf = (color: ParsedColor) => (color.p3 && color.alpha === 1 ? color.text : color.hex);

function isSameTint(a: ParsedColor, b: ParsedColor): boolean {
  const [[, chroma, hue], [, otherChroma, otherHue]] = [oklchOf(a), oklchOf(b)];
  return Math.max(chroma, otherChroma) < FAINT || hueDistance(hue, otherHue) < 40;
}

/** A mode's page and dark seeds, and a pin for each role that those and the seeds do not give. */
function settingsInMode(
  mode: Mode,
  roles: Map<string, ParsedColor>,
  seeds: Partial<ThemeSettings>,
) {
  const page = { hex: roles.get('background')?.hex ?? USUAL_PAGES[mode] };
  const settings: Partial<ThemeSettings> = {};
  const pins: Pin[] = [];
  for (const [role, color] of roles) {
    // A translucent border or text is mostly seen on a card.
    const under = isSurfaceRole(role) ? page : { hex: roles.get('surface')?.hex ?? page.hex };
    const { hex } = overlay(under, { hex: color.hex }, color.alpha);
    const contrast = contrastRatio({ hex }, page);
    const seed = isOneOf(SEEDED_ROLES, role) && seeds[role];
    // The Brand style keeps a seed in dark mode too, unless it would be lost on the page.
    if (seed && (mode === 'light' || (seed === seedOf(color) && contrast > SURELY_KEPT))) continue;
    if (role === 'background' && !pageFault(mode, page.hex)) settings[`${mode}Page`] = page.hex;
    else if (seed && isOneOf(ACCENTS, role)) settings[darkSeedKey(role)] = seedOf(color);
    else if (!isSurfaceRole(role) || contrast < MOST_SURFACE_CONTRAST)
      pins.push({ role, color: hex });
  }
  return { ...settings, [pinsKey(mode)]: pins };
}

export function settingsFromKept(
  kept: readonly KeptSlot[],
  library: KeptLibrary,
): Partial<ThemeSettings> {
  const byMode = rolesByMode(kept, library);
  const main = byMode.light.size > 0 ? byMode.light : byMode.dark;
  const settings: Partial<ThemeSettings> = {};
  for (const id of SEEDED_ROLES) {
    const color = main.get(id);
    if (color) settings[id] = seedOf(color);
  }
  const grey = main.get('onSurfaceVariant') ?? main.get('onSurface');
  if (grey && oklchOf(grey)[1] < COLORFUL) settings.neutral = grey.hex;

  const darkGrey = ['onSurfaceVariant', 'outlineVariant']
    .map((role) => byMode.dark.get(role))
    .find(Boolean);
  // A cream theme may have a navy dark mode, whose greys must not turn brown.
  if (darkGrey?.alpha === 1 && grey && !isSameTint(grey, darkGrey))
    settings.darkNeutral = darkGrey.hex;
  for (const mode of MODES) Object.assign(settings, settingsInMode(mode, byMode[mode], settings));
  return settings;
}
