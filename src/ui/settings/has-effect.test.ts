import { expect, test } from 'vitest';
import { buildTheme } from '../../theme/engine/build.ts';
import { readLink } from '../../theme/settings/link.ts';
import { hasEffect } from './has-effect.ts';

// Grey for the switch that keeps greys, and a colour beyond sRGB for the gamut.
const SEEDS = 'primary=ff6a00&neutral=808080&error=oklch(0.6+0.28+10)';

const CHANGES = `exact=1 exactError=1 greys=0 strongText=1 spec=2025 gamut=p3 contrast=0.3
  modifiers=bw-surface deepOnContainer=1 secondaryFactor=1 tertiaryRotation=-90 hueDrift=30
  lightBlendMode=high-page pureWhite=1 trueBlack=1 shadowStrength=2`.split(/\s+/);

function outcome(link) {
  const { schemes, shadows } = buildTheme(readLink(link).settings);
  const colors = [schemes.light, schemes.dark].flatMap(({ roles }) => Object.values(roles));
  return JSON.stringify([colors.map(({ hex, p3 }) => [hex, p3]), shadows]);
}

test.each([
  'style=brand',
  'style=brand&exact=1&lightPage=fdf6e3&darkPage=002b36&shadows=none',
  'style=tonal-spot&exact=1&lightBlend=20',
  'style=vibrant&spec=2025',
  'style=content',
  'exactSecondary=1',
  'lightPins=primary:ff6a00',
  'darkPins=warning:primary@60',
  'custom=Sale:e6007e&lightPins=sale:ff6a00',
  'lightPins=outline:888888,tertiary:@secondary',
  'style=flex-vivid',
  'style=oklch',
])('with %s, the controls that show are those that change the theme', (context) => {
  const link = `${SEEDS}&${context}`;
  const before = outcome(link);
  const tried = CHANGES.filter((change) => !context.includes(change));
  const shown = tried.filter((change) =>
    hasEffect(readLink(link).settings, change.split('=')[0] as never),
  );
  expect(shown).toEqual(tried.filter((change) => outcome(`${link}&${change}`) !== before));
});
