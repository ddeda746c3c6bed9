import { expect, test } from 'vitest';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { changeFor, withChosen } from './seed-choice.ts';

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

test('a colour that another seed has changes places, unless the seed was empty', () => {
  const [amber, teal] = ['#ffb000', '#0b7a6b'];
  const choice = { primary: amber, secondary: teal };
  expect(withChosen(choice, 'primary', teal)).toEqual({ primary: teal, secondary: amber });
  expect(withChosen(choice, 'primary', amber)).toEqual(choice);
  expect(withChosen(choice, 'neutral', amber)).toEqual({ ...choice, neutral: amber });
});
