import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { anyHex, seeded } from '../../testing/arbitraries.ts';
import { deltaE, hueGap } from '../../testing/colors.ts';
import { rankCandidates } from './candidates.ts';
import { emptyTally, strideFor, tallyPixels } from './tally.ts';

const rgba = (hex, alpha = 255) => [
  ...hex.match(/\w\w/g).map((b) => Number.parseInt(b, 16)),
  alpha,
];

/** Paints `shade(x, y)`, averaged over `samples`² points in each pixel as a renderer would. */
function picture(width, height, shade, samples = 1) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    const points = Array.from({ length: samples ** 2 }, (_, index) =>
      shade(
        (at % width) + (index % samples) / samples,
        Math.floor(at / width) + Math.floor(index / samples) / samples,
      ),
    );
    const mean = (channel) => points.reduce((sum, p) => sum + p[channel], 0) / points.length;
    data.set([0, 1, 2, 3].map(mean), at * 4);
  }
  return { width, height, data };
}

function candidatesOf(pixels) {
  const tally = emptyTally();
  tallyPixels(tally, pixels, strideFor(pixels.width, pixels.height));
  return rankCandidates(tally);
}
const hexesOf = (pixels) => candidatesOf(pixels).map(({ hex }) => hex);

const badge = (disc, bar, paper) => (x, y) => {
  if (Math.abs(x - y * 0.6 - 12) < 4) return bar;
  return Math.hypot(x - 32, y - 32) < 22 ? disc : paper;
};

/** Repeatable grain, from −1 to 1. */
const grain = (x, y, channel) =>
  (Math.sin(x * 12.9898 + y * 78.233 + channel * 37.7) * 43758.5) % 1;
const grainy = (color, x, y, depth) =>
  color.map((v, c) => (c < 3 ? v + grain(x, y, c) * depth : v));
const landscape = picture(200, 150, (x, y) =>
  grainy(y < 90 ? [50 + y / 3, 120 + y / 3, 215, 255] : [200, 90 + x / 8, 40, 255], x, y, 9),
);

describe('a flat logo', () => {
  it('gives its exact colours and none of its edges, the paper last', () => {
    const logo = picture(64, 64, badge(rgba('#ffcd17'), rgba('#002949'), rgba('#ffffff')), 4);
    expect(hexesOf(logo)).toEqual(['#ffcd17', '#002949', '#ffffff']);
  });

  it('does so for any three colours', () => {
    fc.assert(
      fc.property(anyHex, anyHex, anyHex, (a, b, c) => {
        fc.pre(Math.min(deltaE(a, b), deltaE(b, c), deltaE(a, c)) > 0.03);
        const logo = picture(64, 64, badge(rgba(a), rgba(b), rgba(c)), 3);
        expect(hexesOf(logo).toSorted()).toEqual([a, b, c].toSorted());
      }),
      seeded(40),
    );
  });

  it('leaves out the tint of a hairline that falls between two rows', () => {
    const isInk = (x, y) => x < 20 || y % 10 < 0.5;
    const logo = picture(80, 80, (x, y) => rgba(isInk(x, y) ? '#e30613' : '#ffffff'), 2);
    expect(hexesOf(logo)).toEqual(['#e30613', '#ffffff']);
  });

  it('keeps lettering that is too fine to be flat', () => {
    const shade = (x, y) => {
      if (y === 40 && x > 30) return grainy(rgba('#002949'), x, y, 8);
      return rgba(x < 20 ? '#ffcd17' : '#ffffff');
    };
    const [, lettering, ...rest] = hexesOf(picture(80, 80, shade));
    expect(deltaE(lettering, '#002949')).toBeLessThan(0.04);
    expect(rest).toEqual(['#ffffff']);
  });

  it('keeps a small accent on a large black page', () => {
    const page = picture(900, 500, (x, y) => rgba(x < 25 && y < 25 ? '#00b388' : '#000000'));
    expect(hexesOf(page)).toEqual(['#00b388', '#000000']);
  });

  it('keeps a gradient beside the flat paper', () => {
    const logo = picture(200, 200, (x, y) => (y < 50 ? [255, x / 2, 90, 255] : rgba('#ffffff')));
    expect(hueGap(hexesOf(logo)[0], '#ff325a')).toBeLessThan(20);
  });

  it('reads a single pixel', () => {
    expect(hexesOf(picture(1, 1, () => rgba('#6750a4')))).toEqual(['#6750a4']);
  });
});

describe('transparency', () => {
  it.each([0, 20])('hides the colour of pixels with alpha %i', (alpha) => {
    const logo = picture(64, 64, badge(rgba('#146c94'), rgba('#146c94'), rgba('#ff0000', alpha)));
    expect(candidatesOf(logo)).toEqual([{ hex: '#146c94', share: 1, isFlat: true, isGrey: false }]);
  });

  it('leaves nothing of an empty image, but something of a faint one', () => {
    expect(hexesOf(picture(8, 8, () => rgba('#ff0000', 0)))).toEqual([]);
    expect(hexesOf(picture(8, 8, () => rgba('#ff0000', 60)))).toEqual(['#ff0000']);
  });
});

describe('a photo', () => {
  it('gives its main hues first, as pixels that it has', () => {
    const hexes = hexesOf(landscape);
    for (const wanted of ['#4187d7', '#c86628']) {
      expect(Math.min(...hexes.slice(0, 2).map((hex) => deltaE(hex, wanted)))).toBeLessThan(0.05);
    }
    const bytes = Buffer.from(landscape.data);
    for (const hex of hexes) expect(bytes.includes(Buffer.from(rgba(hex)))).toBe(true);
  });

  it('gives the same again, and draws no random number', () => {
    const random = vi.spyOn(Math, 'random');
    expect(candidatesOf(landscape)).toEqual(candidatesOf(landscape));
    expect(random).not.toHaveBeenCalled();
    random.mockRestore();
  });

  it('is grey if only sensor noise tints it', () => {
    const found = candidatesOf(picture(250, 80, (x, y) => grainy([x, x, x, 255], x, y, 2)));
    expect(found.length).toBeGreaterThan(2);
    expect(found.filter(({ isGrey }) => !isGrey)).toEqual([]);
  });
});
