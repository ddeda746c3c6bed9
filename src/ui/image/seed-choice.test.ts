import { expect, test } from 'vitest';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { changeFor } from './seed-choice.ts';

const SEEDS = { primary: '#ff6a00', neutral: '#555555' };

test.each([
  [{ isBrand: true, isExact: true }, { style: 'brand' }],
  [
    { isBrand: false, isExact: true },
    { exact: true, strongText: true },
  ],
  [{ isBrand: false, isExact: false }, { exact: false }],
])('with %j, an image’s colours come with %j', (how, rest) => {
  expect(changeFor(defaultSettings(), SEEDS, how)).toEqual({ ...SEEDS, ...rest });
});
