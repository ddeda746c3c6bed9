import { expect, test } from 'vitest';
import { DIAGRAMS, primariesOf, tintOf, WHITE_XY, xyFromLinear } from './diagrams.ts';
import { planckianXy, SPECTRAL_LOCUS } from './loci.ts';

const near = (point, digits) => point.map((value) => expect.closeTo(value, digits));

// The chromaticity coordinates of the CIE's tables.
test.each([
  [400, [0.1733, 0.0048]],
  [480, [0.0913, 0.1327]],
  [500, [0.0082, 0.5384]],
  [520, [0.0743, 0.8338]],
  [580, [0.5125, 0.4866]],
  [700, [0.7347, 0.2653]],
])('the spectral locus at %i nm', (wavelength, xy) => {
  expect(SPECTRAL_LOCUS.find(({ nanometres }) => nanometres === wavelength).xy).toEqual(xy);
});

test('the Planckian locus passes illuminant A, and a black body at 6504 K', () => {
  expect(planckianXy(2856)).toEqual(near([0.44757, 0.40745], 3));
  // Planck's law in CIE 1960 uv, from the manual of Colour (colour-science.org). v′ is 1.5 v.
  expect(DIAGRAMS.uv.fromXy(planckianXy(6504))).toEqual(near([0.200428, 0.310333 * 1.5], 3));
});

test.each([
  ['srgb', [0.64, 0.33, 0.3, 0.6, 0.15, 0.06]],
  ['p3', [0.68, 0.32, 0.265, 0.69, 0.15, 0.06]],
  ['rec2020', [0.708, 0.292, 0.17, 0.797, 0.131, 0.046]],
])('the %s triangle has the primaries of its standard', (gamut, corners) => {
  expect(primariesOf(gamut).flat()).toEqual(near(corners, 4));
});

test('white is D65 in both diagrams, and black is put with it', () => {
  expect(WHITE_XY).toEqual(near([0.3127, 0.329], 4));
  expect(DIAGRAMS.uv.fromXy(WHITE_XY)).toEqual(near([0.1978, 0.4683], 4));
  expect(DIAGRAMS.uv.toXy([0.1978, 0.4683])).toEqual(near([0.3127, 0.329], 3));
  expect(xyFromLinear([0, 0, 0])).toEqual(WHITE_XY);
});

test('the diagram is painted in the chromaticity of each place', () => {
  expect(tintOf([0.64, 0.33])).toEqual(near([1, 0, 0], 4));
  expect(xyFromLinear(tintOf([0.3, 0.4]))).toEqual(near([0.3, 0.4], 6));
});
