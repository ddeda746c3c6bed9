import { round } from '../../../../color/math.ts';
import { capitalise } from '../../../../lib/casing.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import {
  familyRoles,
  LEVELS,
  MATERIAL_ROLES,
  schemeId,
  textRole,
} from '../../../../theme/roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { flag, text, type OptionValues } from '../../options/spec.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { fontImports, kotlinBlock, kotlinCall, shapesAndType } from './styles.ts';
import { numberedColors, schemesOf } from '../../writing/contents.ts';
import { argbLiteral, spaced, textFile, type Lines } from '../../writing/text.ts';

const IMPORTS = `foundation.isSystemInDarkTheme foundation.shape.RoundedCornerShape
  material3.MaterialTheme material3.Shapes material3.Typography material3.darkColorScheme
  material3.lightColorScheme runtime.Composable runtime.CompositionLocalProvider runtime.Immutable
  runtime.staticCompositionLocalOf ui.graphics.Color ui.text.TextStyle ui.text.font.FontFamily
  ui.text.font.FontWeight ui.unit.dp ui.unit.sp`.split(/\s+/);

/** A package may hold one of these, as `in.example.app` does, but only in backticks. */
const KEYWORD =
  /\b(?:as|break|class|continue|do|else|false|for|fun|if|in|interface|is|null|object|package|return|super|this|throw|true|try|typealias|typeof|val|var|when|while)\b/g;

const FAMILY_PARTS = ['color', 'onColor', 'container', 'onContainer', 'text'];
const rolesOf = (family: string) => [...familyRoles(family), textRole(family)];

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
    '    content: @Composable () -> Unit,',
    kotlinBlock(')', [
      byContrast('colors', 'AppColorSchemes'),
      byContrast('extra', 'AppExtraColors'),
      kotlinBlock(
        'CompositionLocalProvider(LocalExtraColors provides extra)',
        'MaterialTheme(colorScheme = colors, shapes = AppShapes, typography = AppTypography, content = content)',
      ),
    ]),
  ];
}

const componentColors = ({ settings }: Theme, schemeRoles: string[]): Lines =>
  Object.entries(componentRoles(settings)).flatMap(([component, parts]) =>
    Object.entries(parts).map(([part, role]) => {
      const source = schemeRoles.includes(role)
        ? 'MaterialTheme.colorScheme'
        : 'LocalExtraColors.current';
      return [
        `val ${component}${capitalise(part)}: Color`,
        `    @Composable get() = ${source}.${role}`,
      ];
    }),
  );

const palettes = (theme: Theme): Lines =>
  numberedColors(theme).map(({ id, steps }) =>
    kotlinCall(
      `val ${id} = mapOf(`,
      steps.map((step) => `${step.label} to ${argbLiteral(step)},`),
    ),
  );

const gradients = (theme: Theme): Lines =>
  theme.gradients.map(({ id, angle, stops }) => [
    `/** Stops for Brush.linearGradient, drawn at ${angle} degrees clockwise from the top. */`,
    kotlinCall(
      `val ${id} = arrayOf(`,
      stops.map((stop) => `${round(stop.position / 100, 4)}f to ${argbLiteral(stop)},`),
    ),
  ]);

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
  const schemeRoles: string[] = MATERIAL_ROLES.filter(
    (role) => role !== 'shadow' && (options.fixedRoles || !role.includes('Fixed')),
  );
  // A JVM constructor takes 127 colours at most, so each family's five travel as one.
  const families = theme.families.filter(({ kind }) => kind !== 'accent').map(({ id }) => id);
  const placed = new Set([...schemeRoles, ...families.flatMap(rolesOf)]);
  const singles = Object.keys(theme.schemes.light.roles).filter((role) => !placed.has(role));

  const colors = ({ roles }: Scheme, ids: string[], names = ids) =>
    ids.map((role, index) => `${names[index]} = ${argbLiteral(roleIn(roles, role))},`);
  const eachScheme = (valueOf: (scheme: Scheme) => Lines) => spaced(schemesOf(theme).map(valueOf));
  const dataClass = (name: string, properties: string[]) => [
    '@Immutable',
    kotlinCall(
      `data class ${name}(`,
      properties.map((property) => `val ${property},`),
    ),
  ];
  const content = textFile([
    settingsComment(theme, 'slashes'),
    `package ${options.packageName.replace(KEYWORD, '`$&`')}`,
    [...IMPORTS, ...fontImports(theme)].toSorted().map((name) => `import androidx.compose.${name}`),
    themeFunction(),
    kotlinBlock(
      'object AppColorSchemes',
      eachScheme((s) => kotlinCall(`val ${s.id} = ${s.mode}ColorScheme(`, colors(s, schemeRoles))),
    ),
    dataClass(
      'ColorFamily',
      FAMILY_PARTS.map((part) => `${part}: Color`),
    ),
    dataClass('ExtraColors', [
      ...families.map((id) => `${id}: ColorFamily`),
      ...singles.map((role) => `${role}: Color`),
    ]),
    kotlinBlock(
      'object AppExtraColors',
      eachScheme((scheme) =>
        kotlinCall(`val ${scheme.id} = ExtraColors(`, [
          families.map((id) =>
            kotlinCall(`${id} = ColorFamily(`, colors(scheme, rolesOf(id), FAMILY_PARTS), '),'),
          ),
          colors(scheme, singles),
        ]),
      ),
    ),
    'val LocalExtraColors = staticCompositionLocalOf { AppExtraColors.light }',
    kotlinBlock('object AppComponentColors', componentColors(theme, schemeRoles)),
    shapesAndType(theme),
    kotlinBlock('object AppPalettes', palettes(theme)),
    kotlinBlock('object AppGradients', gradients(theme)),
  ]);
  return [{ name: 'Theme.kt', content }];
}

export const composeFormat = defineFormat({
  label: 'Jetpack Compose',
  group: 'Apps',
  usage: [
    'Put it in your theme package and wrap your content in `AppTheme { }`.',
    'Status, custom and chart colours are in `LocalExtraColors.current`.',
  ],
  options: OPTIONS,
  write,
});
