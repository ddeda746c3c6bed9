import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyColor, anyHex, anySettings, seeded } from '../../../testing/arbitraries.ts';
import { hueGap, wcag } from '../../../testing/colors.ts';
import { buildTheme } from '../build.ts';
import { SURFACES } from '../../roles.ts';
import { readLink, writeLink } from '../../settings/link.ts';
import { restoreSettings } from '../../settings/restore.ts';
import { proposeRepair, proposeRepairAll } from './remedies.ts';
import { failureKey } from '../../contrast/report.ts';

const themeOf = (link) => buildTheme(readLink(link).settings);
/** By way of the link, as the repaired theme is stored. */
const applied = (remedy) => themeOf(writeLink(remedy.settings));
const repairFirst = (theme) => proposeRepair(theme.settings, theme.failures[0]);
const keysOf = (theme) => theme.failures.map((failure) => failureKey(theme, failure));

const anyCrowdedRole = fc.constantFrom(
  ...SURFACES,
  'onSurface',
  'onSurfaceVariant',
  'outline',
  'background',
  'dialog',
  'primaryText',
  'primary',
  'onPrimary',
  'primaryFixed',
  'primaryFixedDim',
  'onPrimaryFixed',
);
const anyClash = fc.array(
  fc.oneof(
    { arbitrary: fc.record({ role: anyCrowdedRole, color: anyColor }), weight: 3 },
    fc.record({ role: anyCrowdedRole, follows: anyCrowdedRole }),
  ),
  { maxLength: 5 },
);
/** Pins on few roles, so that they meet. */
const anyTangle = fc
  .record({
    primary: anyHex,
    exact: fc.boolean(),
    guard: fc.boolean(),
    lightPins: anyClash,
    lightHighPins: anyClash,
    darkPins: anyClash,
  })
  .map((values) => restoreSettings(values).settings);

describe('one repair', () => {
  it('darkens the text on an exact yellow just enough, and keeps the yellow', () => {
    const remedy = repairFirst(themeOf('primary=ffcd17&exact=1&guard=0'));
    const { primary, onPrimary } = applied(remedy).schemes.light.roles;
    expect(primary.hex).toBe('#ffcd17');
    expect(wcag(onPrimary.hex, primary.hex)).toBeGreaterThanOrEqual(4.5);
    expect(wcag(onPrimary.hex, primary.hex)).toBeLessThan(4.6);
    expect(hueGap(onPrimary.hex, primary.hex)).toBeLessThan(5);
    expect(remedy.after.foreground.hex).toBe(onPrimary.hex);
    expect(remedy.settings.guard).toBe(false);
  });

  it('nudges a pinned fill rather than flip its text', () => {
    // #767676 is the lightest grey that reaches 4.5:1 with white.
    const { after } = repairFirst(themeOf('lightPins=primary:777777,onPrimary:ffffff'));
    expect([after.foreground.hex, after.background.hex]).toEqual(['#ffffff', '#767676']);
  });

  it.each(['light', 'dark'])('moves the text if both have far to go, in %s', (mode) => {
    const { after } = repairFirst(themeOf(`${mode}Pins=primary:777777,onPrimary:888888`));
    expect(after.background.hex).toBe('#777777');
  });

  it('flips the text rather than nudge an exact colour', () => {
    const remedy = repairFirst(themeOf('primary=777777&exact=1&lightPins=onPrimary:ffffff'));
    expect(remedy.after.background.hex).toBe('#777777');
    expect(remedy.movesExactColor).toBe(false);
  });

  it('leaves a role alone in the schemes where it was sound', () => {
    const theme = themeOf(
      'guard=0&lightPins=primaryContainer:6f9fc0&lightHighPins=primaryContainer:000000',
    );
    const { onPrimaryContainer } = applied(repairFirst(theme)).schemes.lightHigh.roles;
    expect(onPrimaryContainer.hex).toBe(theme.schemes.lightHigh.roles.onPrimaryContainer.hex);
  });

  it('exists for any failure, ends it and starts no other', () => {
    fc.assert(
      fc.property(fc.oneof(anySettings, anyTangle), fc.nat(), (settings, pick) => {
        const theme = buildTheme(settings);
        fc.pre(theme.failures.length > 0);
        const failure = theme.failures[pick % theme.failures.length];
        const left = keysOf(applied(proposeRepair(settings, failure)));
        const others = keysOf(theme).filter((key) => key !== failureKey(theme, failure));
        expect(others).toEqual(expect.arrayContaining(left));
      }),
      seeded(20),
    );
  });
});

describe('repair all', () => {
  it('only turns the guard on where that is enough', () => {
    const { settings } = proposeRepairAll(themeOf('primary=ffcd17&exact=1&guard=0').settings);
    expect(writeLink(settings)).toBe('v=1&primary=ffcd17&exact=1');
  });

  it.each([
    ['any settings', anySettings, 25],
    ['tangled pins', anyTangle, 12],
  ])('leaves no failure for %s', (_, arbitrary, runs) => {
    fc.assert(
      fc.property(arbitrary, (settings) => {
        const remedy = proposeRepairAll(settings);
        expect(applied(remedy).failures).toEqual([]);
        expect(remedy.failuresLeft).toBe(0);
      }),
      seeded(runs),
    );
  });
});
