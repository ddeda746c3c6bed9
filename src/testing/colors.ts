// Measurements for tests, by colorjs.io and Google's library rather than by the code under test.
import Color from 'colorjs.io';
import { argbFromHex, Hct } from 'material-reference';

const channel = (byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4);

/** WCAG 2's own formula, whose weights differ from colorjs.io's in the fifth digit. */
export function wcag(a, b) {
  const [darker, lighter] = [a, b]
    .map((hex) => hex.match(/\w\w/g).map((byte) => channel(Number.parseInt(byte, 16))))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .toSorted((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

export const deltaE = (a, b) => new Color(a).deltaEOK(new Color(b));
export const hct = (hex) => Hct.fromInt(argbFromHex(hex));
export const hueGap = (a, b) => 180 - Math.abs(Math.abs(hct(a).hue - hct(b).hue) - 180);

export const hexesOf = (scheme) =>
  Object.fromEntries(Object.entries(scheme.roles).map(([role, { hex }]) => [role, hex]));
