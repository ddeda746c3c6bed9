import { expect, test } from 'vitest';
import { withStrongText } from './exactness.ts';
import { readLink } from './link.ts';

const SALE = { name: 'Sale', color: '#e6007e', treatment: 'exact' } as const;

test.each([
  ['v=1', { exact: true }, true],
  ['v=1', { custom: [SALE] }, true],
  ['exact=1&strongText=1', { exact: false }, false],
  ['exact=1&tertiary=teal', { exactTertiary: true }, undefined],
  ['exact=1&error=d0103a&exactError=1&strongText=1', { exact: false }, undefined],
])('with %s, the change %j sets strong text to %s', (link, change, strongText) => {
  expect(withStrongText(readLink(link).settings, change)).toEqual({ ...change, strongText });
});
