import { expect, test } from 'vitest';
import { defaultSettings } from '../../theme/settings/schema.ts';
import { usesOf } from './font-uses.ts';

const face = (family) => ({
  family,
  weight: '400',
  style: 'normal' as const,
  isMonospace: family.endsWith('Mono'),
});

test.each([
  [['Acme', 'Acme'], {}, { headingFont: 'Acme', bodyFont: 'Acme' }],
  [['Acme Mono'], {}, { monoFont: 'Acme Mono' }],
  [
    ['Acme Display', 'Acme Mono', 'Acme Text'],
    {},
    { headingFont: 'Acme Display', bodyFont: 'Acme Text', monoFont: 'Acme Mono' },
  ],
  [['Acme'], { headingFont: 'acme' }, {}],
])('files of %j, in a theme with %j, set %j', (families, named, change) => {
  expect(usesOf(families.map(face), { ...defaultSettings(), ...named })).toEqual(change);
});
