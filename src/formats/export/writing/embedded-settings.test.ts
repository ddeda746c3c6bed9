import { expect, test } from 'vitest';
import { parseXml } from '../../../testing/export-readers.ts';
import { buildTheme } from '../../../theme/engine/build.ts';
import { readLink } from '../../../theme/settings/link.ts';
import { readThemeRecord } from '../../../theme/settings/theme-file.ts';
import { EXPORT_FORMATS } from '../catalog.ts';
import { exportTheme } from '../export-theme.ts';
import { settingsMarker } from './embedded-settings.ts';

const theme = buildTheme({
  name: '*/ --> --- /* #{a} ${b} </style> \\u000a 50%-- "',
  primary: '#ff6a00',
  bodyFont: 'a--b-',
});

function settingsIn(content) {
  const fragment = /tonewright: (v=[^\s"]+)/.exec(content)?.[1];
  if (fragment) return readLink(fragment).settings;
  let found;
  JSON.parse(content, (_, value) => {
    found ??= readThemeRecord(value)?.settings;
    return value;
  });
  return found;
}

test('the marker has nothing that could end a comment or a string in any syntax', () => {
  expect(settingsMarker(theme)).toMatch(/^tonewright: [\w%&=+,:@.~-]+$/);
  expect(settingsMarker(theme)).not.toContain('--');
});

// Adobe's swatch file has no place for anything but colours.
test.each(EXPORT_FORMATS.filter((id) => id !== 'ase'))('%s carries the settings', (format) => {
  const [main, ...others] = exportTheme(theme, format);
  const carrier = others.find(({ name }) => name.endsWith('.tonewright.json')) ?? main;
  expect(settingsIn(carrier.content)).toEqual(theme.settings);
  for (const { name, content } of [main, ...others]) {
    if (/\.(?:xml|svg)$/.test(name)) parseXml(content);
  }
});
