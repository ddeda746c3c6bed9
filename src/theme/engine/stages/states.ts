import { dimmedOrWhitened } from '../../../color/blend.ts';
import { contrastRatio, luminanceOfTone, ratioOfLuminances } from '../../../color/contrast.ts';
import { clamp } from '../../../color/math.ts';
import { meets, type Need } from '../../contrast/nearest-tone.ts';
import { nearestPassing, pigmentAt, type Pigment } from './pigment.ts';

/** In tones. 4.5 is about twice a just noticeable difference. */
const FILL_STEP = 4.5;
const TINT_STEP = 4;

/** A state may move away from its label as far as these tones, and still look like its colour. */
const FILL_ROOM = [12, 90] as const;
/** A tint has less room, because it would fade into the page. */
const TINT_ROOM = [24, 92] as const;

/** Screens show little difference among the darkest tones, so a step up from them starts here. */
const NEAR_BLACK = 9;
const NEAR_WHITE = 98;

/** A state is not a stop of its palette, which would otherwise fill with odd tones. */
function moved({ ramp, color }: Pigment, wanted: number): Pigment {
  const tone = clamp(wanted, 0, 100);
  if (ramp.space === 'oklch') return pigmentAt(ramp, null, tone, 'companion');
  // Solving HCT for every state would slow a build by a sixth, and over a few tones this looks the same.
  return {
    color: { hex: dimmedOrWhitened(color.hex, tone) },
    tone,
    origin: 'companion',
    ramp,
    palette: null,
  };
}

const stepped = (tone: number, way: number) => (way > 0 ? Math.max(tone, NEAR_BLACK) : tone) + way;

/**
 * The tones to move a colour by: away from its label where there is room, else towards it if the
 * label can spare that much, and else as far away as there is.
 */
function wayFor(
  { tone }: Pigment,
  label: Pigment,
  target: number,
  length: number,
  [darkest, lightest]: readonly [number, number],
): number {
  const away = tone >= label.tone ? length : -length;
  if (tone + away >= darkest && tone + away <= lightest) return away;
  const ratio = ratioOfLuminances(
    luminanceOfTone(stepped(tone, -away)),
    luminanceOfTone(label.tone),
  );
  return ratio >= target * 1.02 ? -away : clamp(tone + away, 0, 100) - tone;
}

/** Rounding or a P3 value may cost a hair of contrast. Where the label fails at rest, nothing is held. */
function readable(state: Pigment, resting: Pigment, label: Pigment, target: number): Pigment {
  if (contrastRatio(state.color, label.color) >= target) return state;
  const needs = [{ color: label.color, target }];
  return meets(resting.color, needs) ? (nearestPassing(state, needs) ?? resting) : state;
}

export function fillStates(fill: Pigment, label: Pigment, target: number) {
  const way = wayFor(fill, label, target, 2 * FILL_STEP, FILL_ROOM);
  const state = (share: number) =>
    readable(moved(fill, stepped(fill.tone, way * share)), fill, label, target);
  return { hover: state(0.5), pressed: state(1) };
}

export function containerHover(container: Pigment, label: Pigment, target: number): Pigment {
  const way = wayFor(container, label, target, TINT_STEP, TINT_ROOM);
  return readable(moved(container, stepped(container.tone, way)), container, label, target);
}

/** A fill's edge: a step further from the page than the fill, and as much more as shows there. */
export function borderOf(fill: Pigment, surface: Pigment, needs: readonly Need[]): Pigment {
  const outward = surface.tone > 50 ? -FILL_STEP : FILL_STEP;
  const hasRoom = fill.tone + outward >= NEAR_BLACK && fill.tone + outward <= NEAR_WHITE;
  const edge = moved(fill, stepped(fill.tone, hasRoom ? outward : -outward));
  // With pins, the page and the surface can differ so much that no tone shows on both.
  return nearestPassing(edge, needs) ?? nearestPassing(edge, needs.slice(0, 1)) ?? edge;
}
