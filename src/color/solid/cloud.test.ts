import Color from 'colorjs.io';
import { Cam16, Hct, lstarFromY, ViewingConditions } from 'material-reference';
import { describe, expect, test } from 'vitest';
import { positionsIn, sampleCloud, tripleAt } from './cloud.ts';
import { colorText } from './color-text.ts';
import { nearestSpoke, pointsLeft } from './cut.ts';
import { GAMUTS } from './gamuts.ts';

const indices = (cloud, stride = 1) =>
  Array.from({ length: Math.floor(cloud.count / stride) }, (_, index) => index * stride);
const colorAt = (cloud, index) => new Color('srgb-linear', tripleAt(cloud.colors, index));
const hueGap = (a, b) => 180 - Math.abs(Math.abs(a - b) - 180);

/** Tone, chroma and hue by the library's own CAM16, which takes any XYZ. */
function referenceHct(color) {
  const [x, y, z] = color.to('xyz-d65').coords.map((value) => value * 100);
  const { chroma, hue } = Cam16.fromXyzInViewingConditions(x, y, z, ViewingConditions.DEFAULT);
  return [lstarFromY(y), chroma, hue];
}

describe('points convert back to their stated coordinates', () => {
  test.each([
    ['hct', referenceHct, [0.02, 0.1, 0.5]],
    ['oklch', (color) => color.to('oklch').coords, [1e-5, 1e-5, 0.01]],
  ])('%s, out to Rec. 2020', (space, convert, allowed) => {
    const cloud = sampleCloud({ space, gamut: 'rec2020', steps: 20 });
    expect(cloud.count).toBeGreaterThan(10_000);
    for (const index of indices(cloud)) {
      const [lightness, chroma, hue] = tripleAt(cloud.coordinates, index);
      const back = convert(colorAt(cloud, index));
      expect(Math.abs(back[0] - lightness)).toBeLessThan(allowed[0]);
      expect(Math.abs(back[1] - chroma)).toBeLessThan(allowed[1]);
      if (chroma > 0) expect(hueGap(back[2], hue)).toBeLessThan(allowed[2]);
    }
  });
});

test('inside sRGB a point is the colour that Hct.from gives, within one 8-bit step', () => {
  const cloud = sampleCloud({ space: 'hct', gamut: 'srgb', steps: 30 });
  for (const index of indices(cloud)) {
    const [tone, chroma, hue] = tripleAt(cloud.coordinates, index);
    // The library answers chroma 0 with an RGB grey, which has a little chroma in CAM16.
    if (chroma === 0) continue;
    const theirs = Hct.from(hue, chroma, tone).toInt();
    const ours = Number.parseInt(colorText(tripleAt(cloud.colors, index)).slice(1), 16);
    const gaps = [0, 8, 16].map((shift) => ((theirs >> shift) & 255) - ((ours >> shift) & 255));
    expect(Math.max(...gaps.map(Math.abs)), `${hue} ${chroma} ${tone}`).toBeLessThanOrEqual(1);
  }
});

test.each([
  ['hct', (tone, chroma, hue) => new Color('hct', [hue, chroma * 120, tone * 100])],
  ['oklch', (lightness, chroma, hue) => new Color('oklch', [lightness, chroma * 0.32, hue])],
])('no colour of the %s grid is missing', (space, colorOf) => {
  const steps = 16;
  const { positions, count } = sampleCloud({ space, gamut: 'p3', steps });
  let inside = 0;
  for (let level = 1; level < steps; level++) {
    for (let spoke = 0; spoke < steps * 3; spoke++) {
      for (let ring = spoke ? 1 : 0; ring < steps * 1.4; ring++) {
        const { coords } = colorOf(level / steps, ring / steps, spoke * 7.5).to('p3-linear');
        if (coords.every((channel) => channel >= 0 && channel <= 1)) inside++;
      }
    }
  }
  // The two disagree in the fourth decimal, which decides a few points at the very edge.
  expect(Math.abs(count - inside)).toBeLessThan(inside * 0.002);
  expect(positions).toHaveLength(count * 3);
});

test.each([15, 70])('the largest solids fit their arrays at %i steps', (steps) => {
  for (const space of ['hct', 'oklch']) {
    const cloud = sampleCloud({ space, gamut: 'rec2020', steps });
    expect(cloud.gamuts).toHaveLength(cloud.count);
    expect(cloud.colors.every(Number.isFinite)).toBe(true);
  }
});

test('each point is filed under the narrowest gamut that holds it', () => {
  const cloud = sampleCloud({ space: 'oklch', gamut: 'rec2020', steps: 15 });
  for (const index of indices(cloud)) {
    const color = colorAt(cloud, index);
    const narrowest = GAMUTS.findIndex((gamut) => color.inGamut(gamut, { epsilon: 1e-6 }));
    expect(cloud.gamuts[index]).toBe(narrowest);
  }
  expect(new Set(cloud.gamuts).size).toBe(3);
});

test('lightness is up, chroma outward and hue around', () => {
  const cloud = sampleCloud({ space: 'hct', gamut: 'srgb', steps: 15 });
  const found = positionsIn('hct', cloud);
  for (const index of indices(cloud, 7)) {
    const [tone, chroma, hue] = tripleAt(cloud.coordinates, index);
    const [x, y, z] = tripleAt(cloud.positions, index);
    expect(y).toBeCloseTo(((tone - 50) / 100) * 1.5, 5);
    expect(x).toBeCloseTo((chroma / 120) * Math.cos((hue * Math.PI) / 180), 5);
    expect(z).toBeCloseTo((chroma / -120) * Math.sin((hue * Math.PI) / 180), 5);
    expect(tripleAt(found, index)).toEqual([x, y, z].map((value) => expect.closeTo(value, 2)));
  }
});

test('a cut keeps its own face and takes away what lies in front', () => {
  const cloud = sampleCloud({ space: 'oklch', gamut: 'srgb', steps: 20 });
  const left = (kind, at) =>
    Array.from(pointsLeft(cloud, kind, at), (index) => tripleAt(cloud.coordinates, index));
  expect(left('none', 0)).toHaveLength(cloud.count);
  expect(Math.max(...left('tone', 60).map(([lightness]) => lightness))).toBeCloseTo(0.6);

  expect(nearestSpoke(31, 20)).toBe(30);
  expect(nearestSpoke(359, 20)).toBe(0);
  const hues = new Set(left('hue', 30).flatMap(([, chroma, hue]) => (chroma ? [hue] : [])));
  expect([Math.min(...hues), Math.max(...hues)]).toEqual([30, 276]);
});
