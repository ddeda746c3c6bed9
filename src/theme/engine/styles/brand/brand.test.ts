import Color from 'colorjs.io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../testing/arbitraries.ts';
import { REAL_BRANDS, SHEET_BRANDS } from '../../../../testing/brands.ts';
import {
  deltaE,
  hexesOf,
  leastGap,
  oklch,
  seenByDichromats,
  tone,
  wcag,
} from '../../../../testing/colors.ts';
import { buildTheme } from '../../build.ts';

const brand = (settings) => buildTheme({ style: 'brand', ...settings });
const modesOf = ({ schemes }) => [hexesOf(schemes.light), hexesOf(schemes.dark)];
const hueGap = (a, b) => 180 - Math.abs(Math.abs(oklch(a).h - oklch(b).h) - 180);
const FAMILIES = ['primary', 'secondary', 'tertiary', 'error', 'success', 'warning', 'info'];
const on = (role) => `on${role[0].toUpperCase()}${role.slice(1)}`;

describe('over real brands', () => {
  const share = process.env.TONEWRIGHT_ALL_BRANDS
    ? REAL_BRANDS
    : fc.sample(fc.noBias(fc.constantFrom(...REAL_BRANDS)), seeded(200));
  const cases = [...Object.values(SHEET_BRANDS), ...share].map((seed) => {
    const theme = brand({ primary: seed });
    const [light, dark] = modesOf(theme);
    return { seed, theme, light, dark };
  });
  const expectOfAll = (holds) =>
    expect(cases.filter((each) => !holds(each)).map(({ seed }) => seed)).toEqual([]);
  const expectInBothModes = (holds) =>
    expectOfAll(({ light, dark, seed }) => holds(light, seed) && holds(dark, seed));

  test('no pair fails, and none needs the guard', () => {
    expectOfAll(({ theme }) => theme.failures.length + theme.repairs.length === 0);
    expectInBothModes((roles) =>
      FAMILIES.every(
        (id) =>
          ['', 'Hover', 'Pressed'].every(
            (state) => wcag(roles[on(id)], roles[id + state]) >= 4.5,
          ) &&
          ['', 'Hover'].every(
            (state) => wcag(roles[`${on(id)}Container`], roles[`${id}Container${state}`]) >= 4.5,
          ) &&
          wcag(roles[`${id}Text`], roles.surfaceContainerHighest) >= 4.5 &&
          wcag(roles[`${id}Border`], roles.background) >= 3,
      ),
    );
  });

  test('the colour is kept in light mode, and in dark mode wherever it shows', () => {
    expectOfAll(({ seed, light }) => light.primary === seed);
    expectOfAll(({ seed, dark }) => wcag(seed, dark.background) < 3 || dark.primary === seed);
  });

  test('a dark colour takes its least lighter tone that shows, and black turns near white', () => {
    expectOfAll(({ seed, dark }) => {
      if (dark.primary === seed) return true;
      if (oklch(seed).c < 0.035 && tone(seed) <= 30) return tone(dark.primary) > 80;
      const ratio = wcag(dark.primary, dark.background);
      return ratio >= 3 && ratio < 3.1 && (oklch(seed).c < 0.035 || hueGap(seed, dark.primary) < 4);
    });
    expect(tone(modesOf(brand({ primary: '#000000' }))[1].primary)).toBeGreaterThan(95);
  });

  test('the label is white where white passes, and otherwise near black', () => {
    expectInBothModes(({ primary, onPrimary }) =>
      wcag(primary, '#ffffff') >= 4.5 ? onPrimary === '#ffffff' : tone(onPrimary) < 8,
    );
  });

  test('the page is white or near black, and cards are clean', () => {
    expectOfAll(({ light, dark }) => light.background === '#ffffff' && tone(dark.background) < 6);
    expectInBothModes((roles) =>
      Object.keys(roles).every(
        (role) => !/^(surface(?!Tint)|dialog)/.test(role) || oklch(roles[role]).c <= 0.007,
      ),
    );
  });

  test('tints are calm, and the primary and secondary containers differ', () => {
    expectInBothModes((roles) =>
      ['Container', 'ContainerHover', 'Fixed', 'FixedDim'].every(
        (tint) => oklch(roles[`primary${tint}`]).c <= 0.09,
      ),
    );
    expectInBothModes((roles) => deltaE(roles.primaryContainer, roles.secondaryContainer) > 0.02);
  });

  test('the secondary is quiet, and a colourful brand’s tertiary is never olive or mud', () => {
    expectInBothModes(({ secondary }) => oklch(secondary).c < 0.02);
    expectInBothModes(({ tertiary }, seed) => {
      const { c, h } = oklch(tertiary);
      return (
        oklch(seed).c < 0.05 || (c > 0.08 && h > 180 && h < 305 && hueGap(tertiary, seed) > 40)
      );
    });
  });

  test('error is red, warning an amber with dark text, and success green', () => {
    const isHue = (hex, from, to) =>
      oklch(hex).h > from && oklch(hex).h < to && oklch(hex).c > 0.12;
    expectInBothModes(
      ({ error, warning, onWarning, success }) =>
        isHue(error, 15, 32) &&
        isHue(warning, 65, 95) &&
        tone(onWarning) < 10 &&
        isHue(success, 140, 160),
    );
  });

  test('error keeps clear of the brand, and the statuses of each other for dichromats', () => {
    expectInBothModes(({ error, primary }) => deltaE(error, primary) >= 0.08);
    expectInBothModes(({ error, warning, success, info }) =>
      seenByDichromats([error, warning, success, info]).every((seen) => leastGap(seen) >= 0.08),
    );
  });

  test('every state is visibly unlike its resting colour', () => {
    expectInBothModes(
      (roles) =>
        ['Hover', 'Pressed', 'Border'].every(
          (state) => deltaE(roles.primary, roles[`primary${state}`]) > 0.02,
        ) &&
        deltaE(roles.primaryHover, roles.primaryPressed) > 0.02 &&
        deltaE(roles.primaryContainer, roles.primaryContainerHover) > 0.02,
    );
  });

  test('the first chart colour is the brand, and no other is like it', () => {
    expectInBothModes(
      (roles) =>
        roles.chart1 === roles.primary &&
        leastGap([1, 2, 3, 4, 5, 6].map((n) => roles[`chart${n}`])) > 0.05,
    );
  });
});

test.each([
  [0.6, 0.15],
  [0.65, 0.2],
])('turning the hue of oklch(%d %d) by 1° seldom makes a fill jump', (lightness, chroma) => {
  const sweep = Array.from({ length: 360 }, (_, hue) => {
    const seed = new Color('oklch', [lightness, chroma, hue]).toGamut({ space: 'srgb' });
    const modes = modesOf(brand({ primary: seed.to('srgb').toString({ format: 'hex' }) }));
    return modes.flatMap((roles) =>
      Object.keys(roles).flatMap((role) => (/^on|Text$/.test(role) ? [] : roles[role])),
    );
  });
  const jumps = sweep
    .slice(1)
    .filter((fills, at) =>
      fills.some((hex, index) => hex !== sweep[at][index] && deltaE(hex, sweep[at][index]) > 0.08),
    );
  expect(jumps.length).toBeLessThanOrEqual(12);
});

test('orange tints do not turn pink, nor does dark yellow turn olive', () => {
  expect(oklch(modesOf(brand({ primary: '#ff6a00' }))[0].primaryContainer).h).toBeGreaterThan(55);
  for (const primary of ['#ffe01b', '#ffff00']) {
    expect(oklch(modesOf(brand({ primary }))[0].primaryText).h).toBeLessThan(90);
  }
});

test('every colour that is given is kept, with no switch', () => {
  const given = {
    secondary: '#ff6600',
    tertiary: '#00a3a3',
    error: '#ff3b30',
    warning: '#ffc107',
    success: '#34c759',
    info: '#0a84ff',
  };
  const theme = brand({ ...given, custom: [{ name: 'Sale', color: '#e6007e' }] });
  for (const roles of modesOf(theme)) expect(roles).toMatchObject({ ...given, sale: '#e6007e' });
  expect(modesOf(brand({ darkPrimary: '#002949' }))[1].primary).toBe('#002949');
});

test('a second brand colour is the second chart colour, unless it is grey or like the first', () => {
  const second = (secondary) => modesOf(brand({ primary: '#635bff', secondary }))[0].chart2;
  expect(second('#ff6600')).toBe('#ff6600');
  for (const seed of ['#555555', '#6a63ff']) expect(second(seed)).toBe(second(null));
});

test('a swap keeps the brand in the charts, with or without a secondary', () => {
  for (const primary of ['#ff6a00', '#002949']) {
    for (const roles of modesOf(brand({ primary, swap: true })))
      expect(roles.chart1).toBe(roles.secondary);
    const [light] = modesOf(brand({ primary, secondary: '#00a3a3', swap: true }));
    expect([light.chart1, light.chart2]).toEqual(['#00a3a3', primary]);
  }
});

test('a given tertiary is a chart colour, also when it is the one that would be made', () => {
  const [{ tertiary: made }] = modesOf(brand({ primary: '#ff6a00' }));
  for (const tertiary of [made, '#5866de'])
    expect(modesOf(brand({ primary: '#ff6a00', tertiary }))[0].chart2).toBe(tertiary);
});

test('white text deepens a mid tone by the least that passes, and leaves other colours alone', () => {
  for (const { primary, onPrimary } of modesOf(brand({ primary: '#3b82f6', whiteLabel: true }))) {
    expect(onPrimary).toBe('#ffffff');
    expect(wcag(primary, onPrimary)).toSatisfy((ratio) => ratio >= 4.5 && ratio < 4.56);
    expect(deltaE(primary, '#3b82f6')).toBeLessThan(0.06);
  }
  for (const primary of ['#ffe01b', '#002949']) {
    expect(modesOf(brand({ primary, whiteLabel: true }))[0].primary).toBe(primary);
  }
});

test('white text leaves a dark seed as it was given', () => {
  for (const primary of ['#1d3f8f', '#3b82f6']) {
    const [, dark] = modesOf(brand({ primary, darkPrimary: '#5b8def', whiteLabel: true }));
    expect(dark.primary).toBe('#5b8def');
  }
});

test('greys are pure, cool, warm or lean to the brand', () => {
  const outline = (greyTint) => oklch(modesOf(brand({ primary: '#1db954', greyTint }))[0].outline);
  expect(outline('pure').c).toBeLessThan(0.001);
  expect(['cool', 'warm', 'brand'].map((tint) => outline(tint).h)).toEqual(
    [262, 70, 149].map((hue) => expect.closeTo(hue, -1.4)),
  );
});

test('greys lean to the brand on a grey page, and to a page that has a colour', () => {
  const outlines = (lightPage, darkPage) =>
    modesOf(brand({ primary: '#1a5cff', lightPage, darkPage })).map(({ outline }) => outline);
  for (const outline of [...outlines('#ffffff', '#000000'), ...outlines('#fafafa', '#121212')]) {
    expect(oklch(outline).c).toBeGreaterThan(0.008);
    expect(hueGap(outline, '#1a5cff')).toBeLessThan(20);
  }
  expect(hueGap(outlines('#fdf6e3', null)[0], '#fdf6e3')).toBeLessThan(20);
});

test('a pinned fill gets its own label, and a P3 seed is kept in P3', () => {
  const pinned = modesOf(
    brand({ primary: '#002949', lightPins: [{ role: 'primary', color: '#ffe01b' }] }),
  )[0];
  expect(tone(pinned.onPrimary)).toBeLessThan(8);
  const wide = brand({ primary: 'color(display-p3 0 0.8 0.3)', gamut: 'p3' });
  for (const mode of ['light', 'dark'])
    expect(wide.schemes[mode].roles.primary.p3).toEqual([0, 0.8, 0.3]);
});
