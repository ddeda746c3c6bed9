import { expect, it } from 'vitest';
import { apcaAdvice, apcaLc, formatLc } from './apca.ts';

it('takes the text first, and gives light text a negative value', () => {
  expect(apcaLc('#888888', '#ffffff')).toBeCloseTo(63.056, 2);
  expect(apcaLc('#ffffff', '#888888')).toBeCloseTo(-68.541, 2);
});

it('never rounds up to a level', () => {
  expect([74.9, -74.9, -0.2].map(formatLc)).toEqual(['74', '−74', '0']);
  expect(apcaAdvice(-74.9)).toBe('Enough for short text, such as labels');
  expect(apcaAdvice(-75)).toBe('Enough for body text');
});
