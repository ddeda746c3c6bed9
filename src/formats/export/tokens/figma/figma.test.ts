import { expect, test } from 'vitest';
import {
  fileNamed,
  mainFile,
  richTheme,
  wideTheme,
  yellowTheme,
} from '../../../../testing/export-themes.ts';
import { exportTheme } from '../../export-theme.ts';

const tokensOf = (node, path = []) =>
  '$value' in node
    ? [{ path: path.join('.'), ...node }]
    : Object.entries(node).flatMap(([name, child]) =>
        name.startsWith('$') ? [] : tokensOf(child, [...path, name]),
      );

test('Figma’s modes have the same variables, of plain types, and in sRGB or aliases', () => {
  const modes = exportTheme(wideTheme, 'figma').map(({ content }) => tokensOf(JSON.parse(content)));
  expect(modes).toHaveLength(6);
  expect(new Set(modes.map((all) => all.map((t) => t.path + t.$type).join())).size).toBe(1);
  const kinds = modes
    .flat()
    .map(({ $type, $value }) => $value.colorSpace ?? ($type === 'color' ? $value[0] : $type));
  expect(new Set(kinds)).toEqual(new Set(['srgb', '{', 'dimension', 'number', 'fontFamily']));
});

test('a component’s colour is an alias of its role, and a role of its round tone', () => {
  const { color, component, palette } = JSON.parse(mainFile(richTheme, 'figma'));
  expect(component.button.color.$value).toBe('{color.tertiary}');
  expect(color.primary.$value).toBe('{palette.primary.40}');
  expect(
    Object.values(palette)
      .flatMap(Object.keys)
      .filter((stop) => !/^\d+$/.test(stop)),
  ).toEqual([]);
});

test('a fill is not offered for text, and each length only where it belongs', () => {
  const tokens = tokensOf(JSON.parse(mainFile(yellowTheme, 'figma')));
  const scopes = (path) =>
    tokens.find((token) => token.path === path).$extensions['com.figma.scopes'];
  expect(scopes('color.primary')).not.toContain('TEXT_FILL');
  expect(scopes('color.primary-text')).toContain('TEXT_FILL');
  expect(['shape.corner.medium', 'border-width', 'state-opacity.hover'].map(scopes)).toEqual([
    ['CORNER_RADIUS'],
    ['STROKE_FLOAT'],
    ['OPACITY'],
  ]);
});

test('each name in code is one that the CSS, Android or Xcode export has', () => {
  const css = mainFile(yellowTheme, 'css', { steps: true });
  const android = mainFile(yellowTheme, 'android');
  const xcode = exportTheme(yellowTheme, 'xcode');
  const names = tokensOf(JSON.parse(mainFile(yellowTheme, 'figma', { steps: true }))).flatMap(
    ({ $extensions }) => $extensions?.['com.figma.codeSyntax'] ?? [],
  );
  expect(names.length).toBeGreaterThan(300);
  expect(names.filter(({ WEB }) => !css.includes(`${WEB.slice(4, -1)}: `))).toEqual([]);
  for (const { ANDROID, iOS } of names.filter((name) => name.iOS)) {
    expect(android.includes(`name="${ANDROID.replace('R.color.', '')}"`), ANDROID).toBe(true);
    expect(fileNamed(xcode, `/${iOS.split('"')[1]}.colorset/Contents.json`)).toContain('colors');
  }
});
