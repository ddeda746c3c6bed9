import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wideCssColor } from '../../color/notation.ts';
import { anySettings, seeded } from '../../testing/arbitraries.ts';
import { SCHEME_IDS } from '../roles.ts';
import { scopeVariables } from '../tokens/scope-variables.ts';
import { buildTheme } from './build.ts';
import { quickBuild } from './quick-build.ts';

test('a drag shows the very variables that the whole theme has', () => {
  const schemes = fc.subarray([...SCHEME_IDS], { minLength: 1, maxLength: 2 });
  const property = fc.property(anySettings, schemes, fc.boolean(), (settings, ids, inP3) => {
    const theme = buildTheme(settings);
    const print = (color) => (inP3 ? wideCssColor(color) : color.hex);
    const quick = quickBuild(theme.settings, ids, inP3);
    expect(Object.keys(quick)).toEqual(ids);
    // The order of variables means nothing in CSS.
    for (const id of ids)
      expect(new Map(quick[id])).toEqual(new Map(scopeVariables(theme, theme.schemes[id], print)));
  });
  fc.assert(property, seeded(25));
});
