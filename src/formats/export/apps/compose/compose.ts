import { capitalise } from '../../../../lib/casing.ts';
import { LEVELS, schemeId } from '../../../../theme/roles.ts';
import type { Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { flag, text, type OptionValues } from '../../options/spec.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { textFile, type Lines } from '../../writing/text.ts';
import { compose } from '../painted.ts';
import { colorObjects } from './colors.ts';
import { components } from './components.ts';
import { kotlinBlock } from './kotlin.ts';
import { tokenObjects } from './tokens.ts';
import { typographyOf } from './typography.ts';

/** All of these are in Compose's common code, so the file also suits a multiplatform project. */
const IMPORTS =
  `foundation.BorderStroke foundation.isSystemInDarkTheme foundation.layout.ColumnScope
  foundation.layout.RowScope foundation.shape.RoundedCornerShape material3.Button
  material3.ButtonDefaults material3.Card material3.CardDefaults material3.DropdownMenu
  material3.ExperimentalMaterial3Api material3.LocalRippleConfiguration material3.MaterialTheme
  material3.OutlinedButton material3.RadioButton material3.RadioButtonDefaults
  material3.RippleConfiguration material3.Shapes material3.TextButton
  material3.Typography material3.darkColorScheme material3.lightColorScheme runtime.Composable
  runtime.CompositionLocalProvider runtime.Immutable runtime.staticCompositionLocalOf ui.Modifier
  ui.graphics.Color ui.text.TextStyle ui.text.font.FontFamily ui.text.font.FontWeight ui.unit.Dp
  ui.unit.dp ui.unit.sp`.split(/\s+/);

/** A package may hold one of these, as `in.example.app` does, but only in backticks. */
const KEYWORD =
  /\b(?:as|break|class|continue|do|else|false|for|fun|if|in|interface|is|null|object|package|return|super|this|throw|true|try|typealias|typeof|val|var|when|while)\b/g;

function themeFunction(): Lines {
  const byContrast = (name: string, source: string) =>
    kotlinBlock(
      `val ${name} = when (contrast)`,
      LEVELS.map((level) => {
        const [dark, light] = [schemeId('dark', level), schemeId('light', level)];
        return `AppContrast.${capitalise(level)} -> if (darkTheme) ${source}.${dark} else ${source}.${light}`;
      }),
    );
  return [
    `enum class AppContrast { ${LEVELS.map(capitalise).join(', ')} }`,
    '',
    '@Composable',
    'fun AppTheme(',
    '    darkTheme: Boolean = isSystemInDarkTheme(),',
    '    contrast: AppContrast = AppContrast.Standard,',
    '    typography: Typography = AppTypography,',
    '    content: @Composable () -> Unit,',
    kotlinBlock(')', [
      byContrast('colors', 'AppColorSchemes'),
      byContrast('extra', 'AppExtraColors'),
      byContrast('stock', 'AppStockColors'),
      kotlinBlock(
        'CompositionLocalProvider(LocalExtraColors provides extra, LocalStockColors provides stock)',
        'MaterialTheme(colorScheme = colors, shapes = AppShapes, typography = typography, content = content)',
      ),
    ]),
  ];
}

const OPTIONS = {
  packageName: text({
    label: 'Package',
    initial: 'com.example.ui.theme',
    pattern: /^[a-z]\w*(?:\.[a-z]\w*)*$/i,
    problem: 'must be words joined by full stops, such as com.example.ui.theme',
  }),
  fixedRoles: flag({
    label: 'Fixed roles',
    hint: 'Turn off if your Material 3 release has no primaryFixed.',
    initial: true,
  }),
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, options: Options): ExportedFile[] {
  const content = textFile([
    settingsComment(theme, 'slashes'),
    `package ${options.packageName.replace(KEYWORD, '`$&`')}`,
    IMPORTS.map((name) => `import androidx.compose.${name}`),
    themeFunction(),
    ...components(theme),
    ...colorObjects(theme, options.fixedRoles),
    typographyOf(theme),
    ...tokenObjects(theme),
  ]);
  return [{ name: 'Theme.kt', content }];
}

export const composeFormat = defineFormat({
  label: compose.label,
  group: 'Apps',
  usage: [
    'Put it in your theme package and wrap your content in `AppTheme { }`.',
    'Use `AppButton`, `AppTextButton` and `AppCard`, and put fields and tabs inside `ReadableAccents { }`.',
    'Status, custom and chart colours are in `LocalExtraColors.current`.',
  ],
  options: OPTIONS,
  write,
});
