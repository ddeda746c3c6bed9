import { round } from '../../../color/math.ts';
import { recordOf, mapValues } from '../../../lib/records.ts';
import { fileStem, roleIn } from '../../../theme/lookup.ts';
import { componentRoles } from '../../../theme/tokens/components.ts';
import { cssFontStack } from '../../../theme/tokens/css-variables.ts';
import type { Typeface } from '../../../theme/tokens/fonts.ts';
import { cssShadow } from '../../../theme/tokens/shadow-variables.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { CONTRAST_LEVELS } from '../options/shared.ts';
import { flag, type OptionValues } from '../options/spec.ts';
import { schemesOf } from '../writing/contents.ts';
import { settingsComment } from '../writing/embedded-settings.ts';
import { genericFamily, namedFamily, TYPEFACES } from '../writing/fonts.ts';
import { scriptLiteral, scriptProperties } from '../writing/script.ts';
import { namedShadows } from '../writing/shadows.ts';
import { call, textFile } from '../writing/text.ts';
import { rgbaText } from '../writing/translucent.ts';

const OPTIONS = {
  contrastLevels: CONTRAST_LEVELS,
  reactNative: flag({
    label: 'For React Native',
    hint: 'One font family in place of a list, and line heights in points.',
  }),
};

const nativeFamily = (typeface: Typeface) =>
  namedFamily(typeface) ?? genericFamily(typeface).replace('sans-serif', 'System');

/** A plain number is a multiple of the size in CSS, and a length in React Native. */
function sharedTokens(theme: Theme, reactNative: boolean) {
  const { shape, typography, spacing, borderWidth, stateOpacities } = theme;
  const fonts = recordOf(TYPEFACES, (face) =>
    reactNative ? nativeFamily(typography[face]) : cssFontStack(typography[face].stack),
  );
  return {
    radii: { ...shape.corners, ...shape.components },
    spacing,
    borderWidth,
    stateOpacities,
    fonts,
    text: mapValues(typography.styles, (style) => ({
      fontFamily: fonts[style.typeface],
      fontSize: style.size,
      fontWeight: style.weight,
      lineHeight: reactNative ? style.lineHeight : round(style.lineHeight / style.size, 4),
      letterSpacing: style.tracking,
    })),
  };
}

const schemeTokens = (theme: Theme, scheme: Scheme) => ({
  isDark: scheme.mode === 'dark',
  colors: mapValues(scheme.roles, ({ hex }) => hex),
  components: mapValues<Record<string, string>, Record<string, string>>(
    componentRoles(theme.settings),
    (parts) => mapValues(parts, (role) => roleIn(scheme.roles, role).hex),
  ),
  shadows: mapValues(namedShadows(theme, scheme), (layers) => cssShadow(layers, rgbaText)),
});

function write(theme: Theme, options: OptionValues<typeof OPTIONS>): ExportedFile[] {
  const schemes = schemesOf(theme, options.contrastLevels);
  const content = textFile([
    settingsComment(theme, 'slashes'),
    ['export type Theme = typeof light;', "export type ColorRole = keyof Theme['colors'];"],
    `const shared = ${scriptLiteral(sharedTokens(theme, options.reactNative))} as const;`,
    ...schemes.map((scheme) =>
      call(
        `export const ${scheme.id}${scheme.id === 'light' ? '' : ': Theme'} = {`,
        [scriptProperties(schemeTokens(theme, scheme)), '...shared,'],
        '};',
      ),
    ),
    `export const themes = { ${schemes.map(({ id }) => id).join(', ')} };`,
  ]);
  return [{ name: `${fileStem(theme.settings)}.ts`, content }];
}

export const typescriptFormat = defineFormat({
  label: 'TypeScript',
  group: 'Web',
  usage: [
    'Import `light` and `dark`: two plain objects of one type, `Theme`, with no dependency.',
    'Give one to a CSS-in-JS provider, or choose with `useColorScheme()` in React Native.',
    'Write `theme.colors.primary`, `theme.spacing[4]`, or spread `theme.text.titleLarge`. Lengths are px.',
  ],
  options: OPTIONS,
  write,
});
