import { hueDistance, round } from '../../../color/math.ts';
import { reachChroma } from '../../../color/solid/edge.ts';
import { positionOf, SPACES, type Space } from '../../../color/solid/spaces.ts';
import { keysOf, recordOf } from '../../../lib/records.ts';
import { cssOn } from '../screen-color.ts';
import { stroke, write, type Pen } from './pen.ts';
import { isSmall, type Viewpoint } from './viewpoint.ts';

const HUE_STEP = 3;
const HUES = Array.from({ length: 360 / HUE_STEP + 1 }, (_, step) => step * HUE_STEP);

const WHEELS = recordOf(keysOf(SPACES), (id) =>
  HUES.map((hue) => reachChroma(SPACES[id], [62, SPACES[id].rim * 0.45, hue], 'srgb').linear),
);

/** Takes lightness and radius as shares of the whole. */
const placer = (view: Viewpoint, space: Space) => (height: number, radius: number, hue: number) =>
  view.project(positionOf(space, [height * space.top, radius * space.rim, hue]));

function drawFloor(pen: Pen, view: Viewpoint, space: Space): void {
  const at = placer(view, space);
  for (let hue = 0; hue < 360; hue += 30) {
    stroke(pen, [at(0, 0, hue), at(0, 1, hue)], pen.ink, 1, 0.08);
    const isUnderRuler = hueDistance(hue, view.facing - 90) < 26;
    const isBehindSolid = hueDistance(hue, view.facing) > 140 && view.elevation < 45;
    if (isUnderRuler || isBehindSolid) continue;
    const [x, y] = at(0, 1, hue);
    const away = ((hue - view.facing) * Math.PI) / 180;
    write(
      pen,
      hue === 0 ? 'Hue 0°' : `${hue}°`,
      x + 20 * Math.sin(away),
      y + 13 * Math.cos(away),
      'center',
    );
  }
  WHEELS[view.space].forEach((linear, step) => {
    const arc = [at(0, 1, (step - 0.5) * HUE_STEP), at(0, 1, (step + 0.5) * HUE_STEP)];
    stroke(pen, arc, cssOn(pen.screen, linear), 2.5);
  });
  for (let chroma = space.chromaTick; chroma <= space.rim; chroma += space.chromaTick) {
    const radius = chroma / space.rim;
    const ring = HUES.map((hue) => at(0, radius, hue));
    if (radius < 1) stroke(pen, ring, pen.ink, 1, 0.14);
    const [x, y] = at(0, radius, view.facing);
    const isLast = chroma + space.chromaTick > space.rim;
    if (isLast || !isSmall(view))
      write(pen, `${isLast ? 'Chroma ' : ''}${round(chroma, 1)}`, x, y - 9, 'center');
  }
}

/** The ruler stays at the solid's left, however that is turned. */
function drawRuler(pen: Pen, view: Viewpoint, space: Space): void {
  const at = (height: number) => placer(view, space)(height, 1, view.facing - 90);
  const [foot, head] = [at(0), at(1)];
  // From high above, the ruler looks too short to read.
  if (foot[1] - head[1] < 90) return;
  stroke(pen, [foot, head], pen.ink, 1, 0.3);
  for (let tenth = 0; tenth <= 10; tenth++) {
    const [x, y] = at(tenth / 10);
    const isNamed = tenth % 2 === 0;
    stroke(pen, [at(tenth / 10), [x + (isNamed ? 6 : 3), y, 0]], pen.ink, 1, 0.3);
    if (isNamed) write(pen, `${(tenth * space.top) / 10}`, x - 6, y, 'right');
  }
  write(pen, space.lightnessLabel, head[0] - 22, head[1] - 18, 'left');
}

export function drawAxes(pen: Pen, view: Viewpoint): void {
  drawFloor(pen, view, SPACES[view.space]);
  drawRuler(pen, view, SPACES[view.space]);
}
