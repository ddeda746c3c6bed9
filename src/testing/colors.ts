// Measurements for tests, by colorjs.io and Google's library rather than by the code under test.
import Color from 'colorjs.io';
import { argbFromHex, Hct } from 'material-reference';
import { DICHROMACIES } from '../color/vision.ts';

const channel = (byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);

/** WCAG 2's own formula, whose weights differ from colorjs.io's in the fifth digit. */
export function wcag(a, b) {
  const [darker, lighter] = [a, b]
    .map((hex) => hex.match(/\w\w/g).map((byte) => channel(Number.parseInt(byte, 16))))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .toSorted((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

const labs = new Map();

/** Remembered, because colorjs.io takes long to read a colour and tests compare each many times. */
function oklab(color) {
  if (!labs.has(color)) labs.set(color, new Color(color).to('oklab').coords);
  return labs.get(color);
}

export const deltaE = (a, b) => Math.hypot(...oklab(a).map((value, at) => value - oklab(b)[at]));

export function oklch(hex) {
  const [l, a, b] = oklab(hex);
  return { l, c: Math.hypot(a, b), h: ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360 };
}

/** The ΔE OK between the two of some colours that are most alike. */
export const leastGap = (colors) =>
  Math.min(...colors.flatMap((a, index) => colors.slice(index + 1).map((b) => deltaE(a, b))));

/** A list of hexes as each kind of dichromat sees it, by Machado's published matrices. */
export const seenByDichromats = (hexes) =>
  Object.values(DICHROMACIES).map((matrix) =>
    hexes.map((hex) => {
      const linear = hex.match(/\w\w/g).map((byte) => channel(Number.parseInt(byte, 16)));
      const mixed = matrix.map((row) =>
        row.reduce((sum, weight, at) => sum + weight * linear[at], 0),
      );
      return `color(srgb-linear ${mixed.map((each) => Math.min(1, Math.max(0, each)).toFixed(8)).join(' ')})`;
    }),
  );

export const tone = (hex) => hct(hex).tone;
export const hct = (hex) => Hct.fromInt(argbFromHex(hex));
export const hueGap = (a, b) => 180 - Math.abs(Math.abs(hct(a).hue - hct(b).hue) - 180);

export const hexesOf = (scheme) =>
  Object.fromEntries(Object.entries(scheme.roles).map(([role, { hex }]) => [role, hex]));
