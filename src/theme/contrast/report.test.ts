import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyHex, anySettings, seeded } from '../../testing/arbitraries.ts';
import { wcag } from '../../testing/colors.ts';
import { buildTheme } from '../engine/build.ts';
import { colorSets, seenWith } from './distinct.ts';
import { accentPairs, failureKey, passes, requiredPairs, verdictsOf } from './report.ts';
import { nearestReadable } from './suggest.ts';

describe('the report', () => {
  it('fails the very pairs that the engine reports', () => {
    fc.assert(
      fc.property(anySettings, (settings) => {
        const theme = buildTheme(settings);
        const pairs = Object.values(theme.schemes).flatMap((scheme) =>
          requiredPairs(theme, scheme),
        );
        const keys = (list) => list.map((pair) => failureKey(theme, pair));
        expect(keys(pairs.filter((pair) => !passes(pair)))).toEqual(keys(theme.failures));
      }),
      seeded(40),
    );
  });

  it.each([
    [{ primary: '#ffcd17', exact: true }, 'light', ['primary']],
    [{ darkPrimary: '#000000', exact: true }, 'dark', ['primary']],
    [{ primary: '#002949', exact: true }, 'light', []],
  ])('finds the accents that fade for %o', (settings, scheme, roles) => {
    const theme = buildTheme(settings);
    const faint = accentPairs(theme, theme.schemes[scheme]).filter((pair) => !passes(pair));
    expect(faint.map(({ foreground }) => foreground)).toEqual(roles);
  });

  it.each([
    [2.999, null, null, null],
    [3, null, 'AA', 'AA'],
    [4.496, null, 'AA', 'AA'],
    [4.5, 'AA', 'AAA', 'AA'],
    [7, 'AAA', 'AAA', 'AA'],
  ])('judges a ratio of %d', (ratio, normal, large, ui) => {
    expect(verdictsOf(ratio)).toEqual({ normal, large, ui });
  });
});

describe('nearestReadable', () => {
  it('only just passes, and gives up only where black and white both fail', () => {
    fc.assert(
      fc.property(anyHex, anyHex, fc.constantFrom(3, 4.5, 7), (hex, against, target) => {
        fc.pre(wcag(hex, against) < target);
        const found = nearestReadable({ hex }, { hex: against }, target);
        const best = Math.max(wcag('#000000', against), wcag('#ffffff', against));
        expect(found !== null).toBe(best >= target);
        if (!found) return;
        expect(wcag(found.hex, against)).toBeGreaterThanOrEqual(target);
        expect(wcag(found.hex, against)).toBeLessThan(target * 1.025);
      }),
      seeded(300),
    );
  });
});

describe('look-alikes', () => {
  it('are the red and green that a deuteranope confuses, and not for others', () => {
    const pins = { error: '#c8372d', success: '#4f8a24', warning: '#ffd400', info: '#0033aa' };
    const theme = buildTheme({
      lightPins: Object.entries(pins).map(([role, color]) => ({ role, color })),
    });
    const alikeFor = (vision) =>
      seenWith(theme.schemes.light, colorSets(theme)[0], vision).alike.map(({ first, second }) => [
        first.role,
        second.role,
      ]);
    expect(alikeFor({ deficiency: 'deutan', severity: 1 })).toEqual([['error', 'success']]);
    expect(alikeFor({ deficiency: 'deutan', severity: 0.2 })).toEqual([]);
    expect(alikeFor({ deficiency: 'tritan', severity: 1 })).toEqual([]);
    expect(alikeFor(null)).toEqual([]);
  });
});
