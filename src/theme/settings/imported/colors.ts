// The seeds, pages and pins that make our own previews look like a library's theme that is kept.
import { overlay } from '../../../color/blend.ts';
import { contrastRatio, toneOf } from '../../../color/contrast.ts';
import { oklchOf } from '../../../color/oklab.ts';
import { parseColor, type ParsedColor } from '../../../color/parse.ts';
import { isOneOf } from '../../../lib/records.ts';
import { ACCENTS, chartRoles, MODES, MOST_CHART_COLORS, STATUSES, type Mode } from '../../roles.ts';
import { SLOT_ROLES } from '../kept-roles.ts';
import { holdsColor, keptIn, type KeptLibrary, type KeptSlot } from '../kept.ts';
import { pageFault } from '../page-field.ts';
import { pinsKey, type Pin } from '../pins.ts';
import { darkSeedKey, type ThemeSettings } from '../schema.ts';

/** Roles that the previews paint and that no slot stands for in the export, each with its slot. */
const SHOWN_AS: Record<KeptLibrary, Record<string, string>> = {
  shadcn: {
    surface: 'card',
    surfaceBright: 'card',
    dialog: 'popover',
    surfaceContainerLow: 'sidebar',
    surfaceContainer: 'muted',
    secondary: 'secondary',
    onSecondary: 'secondary-foreground',
    tertiary: 'accent',
    onTertiary: 'accent-foreground',
    ...Object.fromEntries(STATUSES.map((status) => [status, status])),
    ...Object.fromEntries(
      chartRoles(MOST_CHART_COLORS).map((role, at) => [role, `chart-${at + 1}`]),
    ),
  },
  daisyui: { dialog: 'base-100', outlineVariant: 'base-300' },
  bootstrap: { surface: 'panel-bg', surfaceBright: 'panel-bg', dialog: 'menu-bg' },
};

/** The slot that each role shows. Of several slots with one role, the first leads. */
export const slotsByRole = (library: KeptLibrary): Map<string, string> =>
  new Map([
    ...Object.entries(SLOT_ROLES[library])
      .map(([slot, role]) => [role, slot] as const)
      .toReversed(),
    ...Object.entries(SHOWN_AS[library]),
  ]);

export const isSurfaceRole = (role: string): boolean => /^(?:surface|dialog|background)/.test(role);
export const isGreyRole = (role: string): boolean =>
  isSurfaceRole(role) || /^(?:onSurface|outline|inverse(?:On)?Surface)/.test(role);

/** In OKLCH chroma. Below it, shadcn's `secondary` and `accent` are quiet backgrounds. */
const COLORFUL = 0.06;
/** Text in our previews sits on every surface, so one that is far from the page is left out. */
const MOST_SURFACE_CONTRAST = 1.8;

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
  for (const [fill, label] of [
    ['secondary', 'onSecondary'],
    ['tertiary', 'onTertiary'],
  ] as const) {
    const color = roles.get(fill);
    const isQuiet =
      library === 'shadcn' && (!color || oklchOf(color)[1] < COLORFUL || toneOf(color.hex) > 90);
    if (isQuiet) for (const role of [fill, label]) roles.delete(role);
  }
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

export function settingsFromKept(
  kept: readonly KeptSlot[],
  library: KeptLibrary,
): Partial<ThemeSettings> {
  const byMode = rolesByMode(kept, library);
  const main = byMode.light.size > 0 ? byMode.light : byMode.dark;
  const settings: Partial<ThemeSettings> = {};
  for (const id of [...ACCENTS, ...STATUSES]) {
    const color = main.get(id);
    if (color) settings[id] = seedOf(color);
  }
  const grey = main.get('onSurfaceVariant') ?? main.get('onSurface');
  if (grey && oklchOf(grey)[1] < COLORFUL) settings.neutral = grey.hex;

  for (const mode of MODES) {
    const page = byMode[mode].get('background')?.hex ?? (mode === 'light' ? '#ffffff' : '#111111');
    const pins: Pin[] = [];
    for (const [role, color] of byMode[mode]) {
      const { hex } = overlay({ hex: page }, { hex: color.hex }, color.alpha);
      if (role === 'background' && !pageFault(mode, page)) settings[`${mode}Page`] = page;
      else if (isOneOf(ACCENTS, role) && mode === 'dark' && settings[role])
        settings[darkSeedKey(role)] = seedOf(color);
      else if (mode === 'light' && role in settings) continue;
      else if (
        !isSurfaceRole(role) ||
        contrastRatio({ hex }, { hex: page }) < MOST_SURFACE_CONTRAST
      )
        pins.push({ role, color: hex });
    }
    settings[pinsKey(mode)] = pins;
  }
  return settings;
}
