import { expect, test } from 'vitest';
import { readLink } from '../../theme/settings/link.ts';
import { controlFor } from './control-for.ts';

test.each([
  ['', 'onPrimaryContainer', 'light', 'Primary', []],
  ['', 'primaryHover', 'dark', 'Primary', []],
  ['', 'inversePrimary', 'light', 'Primary', []],
  ['', 'surfaceTint', 'light', 'Primary', []],
  ['swap=1', 'primary', 'light', 'Secondary', []],
  ['darkTertiary=00a4dc', 'tertiaryText', 'light', 'Tertiary', []],
  ['darkTertiary=00a4dc', 'tertiaryText', 'dark', 'Dark tertiary', ['advanced', 'seeds']],
  ['', 'errorBorder', 'light', 'Error', ['moreColors']],
  ['', 'onWarning', 'light', 'Warning', ['moreColors']],
  ['', 'shadow', 'light', 'Shadows', ['shape']],
  ['', 'chart1', 'light', 'Primary', []],
  ['', 'chart3', 'light', 'Chart colours', ['moreColors']],
  ['secondary=ff6600&tertiary=e6007e', 'chart2', 'light', 'Secondary', []],
  ['secondary=ff6600&tertiary=e6007e', 'chart3', 'light', 'Tertiary', []],
  ['secondary=555555&tertiary=e6007e', 'chart2', 'light', 'Tertiary', []],
  ['secondary=555555', 'chart2', 'light', 'Chart colours', ['moreColors']],
  ['swap=1', 'chart1', 'light', 'Primary', []],
  ['style=vibrant&secondary=ff6600', 'chart2', 'light', 'Chart colours', ['moreColors']],
  ['custom=Primary light:e6007e', 'onPrimaryLight', 'light', 'Primary light', ['moreColors']],
  ['custom=INFO:e6007e', 'infoContainer', 'light', 'INFO', ['moreColors']],
  ['custom=Inverse:e6007e', 'inverseSurface', 'light', 'Greys', ['page']],
  ['', 'surfaceContainerHigh', 'dark', 'Dark page', ['page']],
  ['', 'outlineVariant', 'light', 'Greys', ['page']],
  ['neutral=a8783c', 'outline', 'light', 'Neutral', ['advanced', 'seeds']],
  ['neutralVariant=a8783c', 'onSurface', 'light', 'Greys', ['page']],
  ['style=vibrant', 'onSurface', 'light', 'Neutral', ['advanced', 'seeds']],
  ['darkPins=outline:888888', 'outline', 'dark', 'Pin', ['advanced', 'pins']],
] as const)('with “%s”, %s in %s is coloured by %s', (link, role, mode, label, sections) => {
  const { settings } = readLink(`style=brand&${link}`);
  expect(controlFor(settings, role, mode)).toMatchObject({ label, sections });
});
