import { lint } from '@google/design.md/linter';
import { expect, test } from 'vitest';
import {
  awkwardTheme,
  mainFile,
  richTheme,
  yellowTheme,
} from '../../../../testing/export-themes.ts';
import { buildTheme } from '../../../../theme/engine/build.ts';

const faultsIn = (markdown) =>
  lint(markdown).findings.filter(({ severity }) => severity !== 'info');

test.each([
  ['a yellow brand', yellowTheme],
  ['a Material theme', richTheme],
  ['awkward names', awkwardTheme],
  [
    'no shadows',
    buildTheme({ shadows: 'none', headingFont: '{colors.primary}', name: '## Colors' }),
  ],
])('the linter has no error and no warning for %s', (_, theme) => {
  const markdown = mainFile(theme, 'design-md');
  expect(faultsIn(markdown)).toEqual([]);
  const { sections, designSystem } = lint(markdown);
  expect(sections.join()).toBe(
    "Overview,Colors,Typography,Layout,Elevation & Depth,Shapes,Components,Do's and Don'ts",
  );
  expect(designSystem.name).toBe(theme.settings.name);
  expect(designSystem.colors.get('primary').hex).toBe(theme.schemes.light.roles.primary.hex);
});

test('the linter does measure its components', () => {
  const markdown = mainFile(yellowTheme, 'design-md').replace(
    /(primary-text: )".*"/,
    '$1"#ffcd17"',
  );
  expect(faultsIn(markdown)).toMatchObject([{ path: 'components.link-primary' }]);
});

test('the tokens are read as given, and the text has dark mode', () => {
  const markdown = mainFile(yellowTheme, 'design-md');
  const { typography, spacing, components } = lint(markdown).designSystem;
  expect(typography.get('headline-large')).toMatchObject({
    fontWeight: 700,
    letterSpacing: { value: -0.64 },
  });
  expect(typography.get('code').fontFamily).toBe('Fira Code');
  expect(spacing.get('2')).toMatchObject({ value: 10, unit: 'px' });
  expect(components.get('card-border').properties.get('height')).toMatchObject({ value: 2 });
  expect(markdown).toContain(
    `| \`background\` | \`${yellowTheme.schemes.dark.roles.background.hex}\` |`,
  );
});

test('no name becomes a tag in the text', () => {
  const [, , body] = mainFile(awkwardTheme, 'design-md').split(/^---$/m);
  expect(body).toContain('\\<\\/style\\>');
  expect(body).not.toMatch(/(?<!\\)[<{[]/);
});
