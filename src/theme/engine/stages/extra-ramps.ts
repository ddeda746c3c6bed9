import { hexFromHct } from '../../../color/hct.ts';
import { clamp, hueDistance, wrapHue } from '../../../color/math.ts';
import { swatchFromText } from '../../../color/parse.ts';
import type { Identified } from '../../identifiers.ts';
import { hctHueOf, rampThrough, hctChromaOf } from '../../ramp.ts';
import { STATUSES, type Status } from '../../roles.ts';
import type { CustomColor } from '../../settings/custom-colors.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import type { CoreRamps, Style } from '../styles/style.ts';
import type { Ramp } from '../../types.ts';
import { shifted } from './core-ramps.ts';
import { gamutOf } from './seeds.ts';

/** HCT hues: the usual one, and how far it can move and still be called green, amber or blue. */
const STATUS_HUES: Record<Status, { usual: number; from: number; to: number }> = {
  success: { usual: 148, from: 130, to: 170 },
  warning: { usual: 76, from: 55, to: 96 },
  info: { usual: 252, from: 218, to: 278 },
};

/** Below this chroma a status is hard to name; above it, a green container turns neon. */
const STATUS_CHROMA = { least: 38, most: 54 };
const ENOUGH_HUE_GAP = 34;

/** A palette this grey has no hue to speak of. */
export const hasHue = (ramp: Ramp): boolean => hctChromaOf(ramp) >= 8;

/** The hue nearest the usual one that keeps as clear of the rivals as the range allows. */
function statusHue(status: Status, rivals: number[]): number {
  const { usual, from, to } = STATUS_HUES[status];
  const score = (hue: number) =>
    Math.min(ENOUGH_HUE_GAP, ...rivals.map((rival) => hueDistance(hue, rival))) -
    Math.abs(hue - usual) / 100;
  let best = usual;
  for (let hue = from; hue <= to; hue++) if (score(hue) > score(best)) best = hue;
  return best;
}

/** The seed that a status takes when none is given. */
export function statusSeed(status: Status, { primary, error }: CoreRamps, style: Style): string {
  if ('statusSeed' in style) return style.statusSeed(status);
  const hue = statusHue(status, [primary, error].filter(hasHue).map(hctHueOf));
  const chroma = clamp(hctChromaOf(primary), STATUS_CHROMA.least, STATUS_CHROMA.most);
  return hexFromHct(hue, chroma, status === 'warning' ? 74 : 60);
}

/** Material's harmonising: half the way to the primary's hue, and 15° at most. */
function harmonised(ramp: Ramp, primary: Ramp): Ramp {
  if (!hasHue(primary)) return ramp;
  const turn = wrapHue(primary.hue - ramp.hue + 180) - 180;
  return { ...ramp, hue: wrapHue(ramp.hue + clamp(turn / 2, -15, 15)) };
}

/** The palettes of the status and custom colours. They are the same in light and dark. */
export function extraRamps(
  settings: ThemeSettings,
  custom: readonly Identified<CustomColor>[],
  core: CoreRamps,
  style: Style,
): Record<string, Ramp> {
  const through = (color: string) =>
    rampThrough(swatchFromText(color, gamutOf(settings)), core.error);
  const ramps: Record<string, Ramp> = {};
  for (const status of STATUSES) {
    ramps[status] = shifted(through(settings[status] ?? statusSeed(status, core, style)), settings);
  }
  for (const { id, color, treatment } of custom) {
    const ramp = through(color);
    ramps[id] = shifted(
      treatment === 'harmonised' ? harmonised(ramp, core.primary) : ramp,
      settings,
    );
  }
  return ramps;
}
