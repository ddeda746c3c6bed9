import { contrastRatio, formatRatio } from '../../color/contrast.ts';
import { round } from '../../color/math.ts';
import { explainRepair } from '../../theme/contrast/explain.ts';
import { paletteFor, roleIn, roleLabel } from '../../theme/lookup.ts';
import { contrastPairs, statePairs, touches } from '../../theme/contrast/pairs.ts';
import { isCompanion } from '../../theme/contrast/report.ts';
import type { Pin } from '../../theme/settings/pins.ts';
import type { RoleColor, Scheme, Theme } from '../../theme/types.ts';

export const roleOptions = (theme: Theme) =>
  Object.keys(theme.schemes.light.roles).map((value) => ({
    value,
    label: roleLabel(theme, value),
  }));

const paletteLabel = (theme: Theme, id: string) =>
  theme.palettes.find((palette) => palette.id === id)?.label ?? id;

export function describePin(theme: Theme, pin: Pin): string {
  if ('color' in pin) return pin.color;
  if ('follows' in pin) return `Same as ${roleLabel(theme, pin.follows)}`;
  return `${paletteLabel(theme, pin.palette)}, tone ${pin.tone}`;
}

/** Where a colour sits, in a few characters: "Primary 40", or just "Tone 84". */
export function describePlace(theme: Theme, { palette, tone }: RoleColor): string {
  const name = palette === 'neutralVariant' ? 'Variant' : palette && paletteLabel(theme, palette);
  return `${name ?? 'Tone'} ${Math.round(tone)}`;
}

/** The partners of the roles that are in no promised pair. */
const OTHER_PARTNERS: Record<string, string> = {
  surfaceVariant: 'onSurfaceVariant',
  inversePrimary: 'inverseSurface',
  surfaceTint: 'onPrimary',
  primaryDim: 'onPrimary',
  secondaryDim: 'onSecondary',
  tertiaryDim: 'onTertiary',
  errorDim: 'onError',
  onSurface: 'surface',
  onSurfaceVariant: 'surface',
  background: 'onBackground',
  shadow: 'surface',
  scrim: 'surface',
};

/** For each role, the one that it is most often seen with. */
export function partnersIn(theme: Theme, scheme: Scheme): (role: string) => string {
  const partners = new Map(Object.entries(OTHER_PARTNERS));
  const pairs = [...contrastPairs(theme.families, scheme), ...statePairs(theme.families, scheme)];
  for (const { foreground, background } of pairs) {
    if (!partners.has(foreground)) partners.set(foreground, background);
    if (!partners.has(background)) partners.set(background, foreground);
  }
  return (role) => partners.get(role) ?? 'surface';
}

function describeOrigin(theme: Theme, scheme: Scheme, role: string): string {
  const color = roleIn(scheme.roles, role);
  if (color.follows) return `Pinned to ${roleLabel(theme, color.follows)}`;
  if (color.origin === 'blended') return 'Changed by your page or surface settings';
  const tone = round(color.tone, 1);
  if (color.palette === null) {
    if (color.origin === 'pinned') return `Your exact colour, at tone ${tone}`;
    if (theme.charts.includes(role))
      return `Tone ${tone}, chosen to stand apart from the other chart colours`;
    if (color.origin === 'style') return `Tone ${tone}, with the cast of your page`;
    const family = theme.families.find(({ roles }) => roles.includes(role));
    return color.origin === 'companion' && family
      ? `Tone ${tone} of ${family.label}`
      : `Tone ${tone} of your exact colour`;
  }
  const { label } = paletteFor(theme, color.palette, scheme.mode);
  return `${color.origin === 'pinned' ? `Held at ${color.hex}, which is tone` : 'Tone'} ${tone} of your ${label} palette`;
}

/** Why a role has its colour, in a sentence or two. */
export function describeRole(theme: Theme, scheme: Scheme, role: string): string {
  const partner = partnersIn(theme, scheme)(role);
  const ratio = contrastRatio(roleIn(scheme.roles, role), roleIn(scheme.roles, partner));
  const place = `${describeOrigin(theme, scheme, role)}.`;
  // A failure states its own ratio.
  const fails = theme.failures.some(
    (failure) => failure.scheme === scheme.id && touches(failure, role),
  );
  const origin = fails
    ? place
    : `${place} It reaches ${formatRatio(ratio)} with ${roleLabel(theme, partner)}.`;
  const repair = theme.repairs.find((each) => each.scheme === scheme.id && each.role === role);
  if (repair) return `${origin} ${explainRepair(theme, repair)}`;
  return isCompanion(theme, role) ? `${origin} Use it for links and text buttons.` : origin;
}
