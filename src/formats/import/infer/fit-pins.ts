import { toneOf } from '../../../color/contrast.ts';
import { distance, mapTriple, round } from '../../../color/math.ts';
import { wideCssColor } from '../../../color/notation.ts';
import { linearFromOklab, oklabOf } from '../../../color/oklab.ts';
import { fromLinear, rgbFromHex, type Swatch } from '../../../color/rgb.ts';
import { entryOf, newMap } from '../../../lib/memo.ts';
import { buildScheme, planTheme } from '../../../theme/engine/plan.ts';
import { rampColor } from '../../../theme/ramp.ts';
import { SCHEME_IDS, SCHEMES, type SchemeId } from '../../../theme/roles.ts';
import { withPins } from '../../../theme/settings/pin-edits.ts';
import type { Pin } from '../../../theme/settings/pins.ts';
import type { ThemeSettings } from '../../../theme/settings/schema.ts';
import type { Pigment, Pigments } from '../../../theme/engine/stages/pigment.ts';
import type { Ramp } from '../../../theme/types.ts';
import type { Proposal } from '../catalog.ts';

/** The colour that a file gives each role, by scheme. */
export type Targets = Map<SchemeId, Map<string, Swatch>>;

export function setTarget(targets: Targets, scheme: SchemeId, role: string, color: Swatch): void {
  entryOf(targets, scheme, newMap).set(role, color);
}

/** How far a P3 colour can move when it is printed in another space and read back. */
const ROUNDING = 0.003;

/** A file may hold either value of a P3 colour: the wide one, or its sRGB fallback. */
export function matches(written: Swatch, built: Swatch): boolean {
  if (!built.p3) return written.hex === built.hex;
  if (written.p3) return distance(written.p3, built.p3) < ROUNDING;
  if (written.hex === built.hex) return true;
  // A colour a hair outside sRGB is read as the one inside.
  const inSrgb = mapTriple(linearFromOklab(oklabOf(built)), fromLinear);
  return distance(rgbFromHex(written.hex), inSrgb) < 2 * ROUNDING;
}

export const missesIn = (pigments: Pigments, wanted: ReadonlyMap<string, Swatch>) =>
  [...wanted].flatMap(([role, color]) => {
    const pigment = pigments[role];
    return pigment && !matches(color, pigment.color) ? [{ role, color, pigment }] : [];
  });

/** A tone of the role's own palette where that is the very colour, so that it follows the seed. */
function pinFor(role: string, color: Swatch, palette: string | null, ramp: Ramp | undefined): Pin {
  const exact = toneOf(color.hex);
  const tone = [Math.round(exact), round(exact, 1)].find(
    (each) => ramp && each > 0 && each < 100 && matches(color, rampColor(ramp, each)),
  );
  if (palette === null || tone === undefined) return { role, color: wideCssColor(color) };
  return { role, palette, tone };
}

/** A role that is worked out from other roles may come right once those are pinned. */
const isDerived = ({ origin }: Pigment) => origin !== 'style' && origin !== 'pinned';

/** The fewest pins found that give a theme the colours of a file. */
export function fitPins(
  base: ThemeSettings,
  targets: Targets,
): Pick<Proposal, 'pins' | 'pinCount'> {
  const plan = planTheme(base);
  const pins: Partial<ThemeSettings> = {};
  let pinCount = 0;
  // A mode's standard scheme comes first, because its pins hold in the other two.
  for (const scheme of SCHEME_IDS) {
    const wanted = targets.get(scheme);
    if (!wanted) continue;
    const ramps = plan.ramps[SCHEMES[scheme].mode];
    const missesWith = (added: readonly Pin[]) => {
      const settings = { ...base, ...pins, ...withPins(base, scheme, added) };
      return missesIn(buildScheme({ ...plan, settings }, scheme).pigments, wanted);
    };

    let added: Pin[] = [];
    for (let unpinned; ;) {
      const open = missesWith(added).filter(({ role }) => !added.some((pin) => pin.role === role));
      if (open.length === 0) break;
      unpinned ??= buildScheme({ ...plan, settings: base }, scheme).pigments;
      const causes = open.filter(({ pigment }) => !isDerived(pigment));
      for (const { role, color } of causes.length > 0 ? causes : open) {
        const palette = unpinned[role]?.palette ?? null;
        added.push(pinFor(role, color, palette, ramps[palette ?? '']));
      }
    }
    if (added.length === 0) continue;
    const hopeless = missesWith(added).length;
    for (const pin of added.toReversed()) {
      const rest = added.filter((other) => other !== pin);
      if (missesWith(rest).length <= hopeless) added = rest;
    }
    if (added.length > 0) Object.assign(pins, withPins(base, scheme, added));
    pinCount += added.length;
  }
  return { pins, pinCount };
}
