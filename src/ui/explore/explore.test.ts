import { expect, test } from 'vitest';
import { contrastRatio } from '../../color/contrast.ts';
import { deltaEOk } from '../../color/oklab.ts';
import { swatchFromText } from '../../color/parse.ts';
import { buildTheme } from '../../theme/engine/build.ts';
import { readLink, writeLink } from '../../theme/settings/link.ts';
import { changedKeys, newSettings, SETTING_KEYS } from '../../theme/settings/schema.ts';
import { FONT_KEYS, isListed } from '../fonts/font-families.ts';
import { STARTERS } from '../library/starters.ts';
import { MOODS, TINTED_PAGES } from './moods.ts';
import { PART_IDS, partOf, PARTS, readLook, withLook } from './parts.ts';
import { shuffled } from './shuffled.ts';

/** Park and Miller's generator, so that every run draws the same looks. */
const seeded = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;

const LOOK_KEYS = PART_IDS.flatMap((part) => PARTS[part].keys);

const MINE = readLook(
  'name=Acme&primary=e50914&lightPage=fff0e0&headingFont=Acme Sans&custom=Sale:e6007e&contrast=0.2&lightPins=primary:aa0000',
);

test('every setting is in one part of a look, or is meant to stay', () => {
  expect(new Set(LOOK_KEYS).size).toBe(LOOK_KEYS.length);
  expect(SETTING_KEYS.filter((key) => !LOOK_KEYS.includes(key)).toSorted()).toEqual(
    'charts contrast custom gradients guard name scales stateStrength'.split(' '),
  );
});

test('each choice of a mood is valid, sets only its own part, and uses fonts that the app has', () => {
  for (const mood of MOODS) {
    for (const part of PART_IDS) {
      for (const choice of mood[part].filter((each) => each !== TINTED_PAGES)) {
        const look = readLook(choice);
        expect({ ...newSettings(), ...partOf(look, part) }, choice).toEqual(look);
        expect(FONT_KEYS.filter((key) => !isListed(look[key]))).toEqual([]);
      }
    }
  }
});

test('a shuffle changes every part that is not locked, and nothing else', () => {
  const random = seeded(7);
  let before = MINE;
  for (let press = 0; press < 2 ** PART_IDS.length; press++) {
    const locked = PART_IDS.filter((_, index) => press & (1 << index));
    const after = shuffled(before, { locked, random });
    const kept = PART_IDS.filter(
      (part) => JSON.stringify(partOf(after, part)) === JSON.stringify(partOf(before, part)),
    );
    expect(kept).toEqual(locked);
    expect(after).toMatchObject({ name: 'Acme', custom: MINE.custom, contrast: 0.2 });
    expect(readLink(writeLink(after))).toMatchObject({ settings: after, problems: [] });
    before = after;
  }
});

test('presses in a row differ in mood, and bring no colour twice', () => {
  const random = seeded(3);
  const moodOf = ({ primary }) =>
    MOODS.findIndex(({ colors }) => colors.some((each) => readLook(each).primary === primary));
  const seen = [];
  let look = newSettings();
  for (let press = 0; press < 18; press++) {
    const next = shuffled(look, { locked: [], seen, random });
    expect(moodOf(next)).not.toBe(moodOf(look));
    expect(seen).not.toContain(next.primary);
    seen.push(next.primary);
    look = next;
  }
});

test('no look has a mid tone for its primary, on which neither label looks right', () => {
  const palettes = MOODS.flatMap(({ colors }) => colors.map(readLook));
  const isMidTone = ({ primary }) => {
    const onWhite = contrastRatio(swatchFromText(primary), swatchFromText('#ffffff'));
    return onWhite < 4.5 && onWhite > 3.3;
  };
  const looks = [...palettes, ...STARTERS].filter(({ style }) => style === 'brand');
  expect(looks.filter(isMidTone).map(({ primary }) => primary)).toEqual([]);
});

test('no starter and no shuffle has a failing pair', () => {
  const random = seeded(11);
  const shuffles = Array.from({ length: 24 }, () =>
    shuffled(newSettings(), { locked: [], random }),
  );
  for (const look of [...STARTERS, ...shuffles])
    expect(buildTheme(look).failures, writeLink(look)).toEqual([]);
});

test('the 24 starters are mostly in the Brand style, and no two are alike', () => {
  expect(STARTERS).toHaveLength(24);
  expect(STARTERS.filter(({ style }) => style === 'brand').length).toBeGreaterThanOrEqual(18);
  STARTERS.forEach((a, index) => {
    expect(changedKeys(a).filter((key) => !LOOK_KEYS.includes(key))).toEqual(['name']);
    expect(FONT_KEYS.filter((key) => !isListed(a[key]))).toEqual([]);
    for (const b of STARTERS.slice(0, index)) {
      const apart = deltaEOk(swatchFromText(a.primary), swatchFromText(b.primary));
      expect(apart > 0.1 || a.headingFont !== b.headingFont, `${a.name}, ${b.name}`).toBe(true);
    }
  });
});

test('with my colours locked, every starter keeps my brand and stays readable', () => {
  const mine = readLook('name=Acme&primary=e50914');
  for (const starter of STARTERS) {
    const { settings, schemes, failures } = buildTheme(withLook(mine, starter, ['colors']));
    expect(schemes.light.roles.primary.hex).toBe('#e50914');
    expect(settings).toMatchObject({ name: 'Acme', headingFont: starter.headingFont });
    expect(failures, starter.name).toEqual([]);
  }
});
