import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIELDS, isDefault, SETTING_KEYS } from '../theme/settings/schema.ts';
import { anySettings, seeded } from './arbitraries.ts';

const drawn = fc.sample(anySettings, seeded(400));

test('every setting is drawn with a value other than its default', () => {
  const neverVaried = SETTING_KEYS.filter((key) => drawn.every((one) => isDefault(one, key)));
  expect(neverVaried).toEqual([]);
});

test('every option of every choice is drawn', () => {
  const choices = Object.entries(FIELDS).filter(([, { schema }]) => schema.options);
  expect(choices.map(([key]) => key)).toContain('style');
  for (const [key, { schema }] of choices) {
    expect(new Set(drawn.map((one) => one[key])), key).toEqual(new Set(schema.options));
  }
});
