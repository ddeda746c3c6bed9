import { round } from '../../../../color/math.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { isOneOf } from '../../../../lib/records.ts';
import { MATERIAL_ROLES } from '../../../../theme/roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../../format.ts';
import { flag, type OptionValues } from '../../options/spec.ts';
import { settingsComment } from '../../writing/embedded-settings.ts';
import { textTheme, themeBuilder } from './theme-data.ts';
import { numberedColors, schemesOf } from '../../writing/contents.ts';
import {
  argbLiteral,
  block,
  call,
  indent,
  spaced,
  textFile,
  type Lines,
} from '../../writing/text.ts';

/** ColorScheme has deprecated these, so they go with the extra colours. */
const DEPRECATED = ['background', 'onBackground', 'surfaceVariant'];
const SCHEME_ROLES = MATERIAL_ROLES.filter((role) => !DEPRECATED.includes(role));

const parameterOf = (role: string) => (role === 'inverseOnSurface' ? 'onInverseSurface' : role);

const namespace = (name: string, members: Lines) => block(`abstract final class ${name}`, members);

const colorArguments = (scheme: Scheme, roles: readonly string[]) =>
  roles.map((role) => `${parameterOf(role)}: ${argbLiteral(roleIn(scheme.roles, role))},`);

/** A colour may be named `t`, like the parameter of `lerp`. */
const ownField = (name: string) => (name === 't' ? 'this.t' : name);

const extension = (fields: string[]): Lines => [
  '/// The roles that ColorScheme lacks: `Theme.of(context).extension<ExtraColors>()!`.',
  '@immutable',
  block(
    'class ExtraColors extends ThemeExtension<ExtraColors>',
    spaced([
      call(
        'const ExtraColors({',
        fields.map((name) => `required this.${name},`),
        '});',
      ),
      fields.map((name) => `final Color ${name};`),
      [
        '@override',
        call(
          'ExtraColors copyWith({',
          fields.map((name) => `Color? ${name},`),
          '}) => ExtraColors(',
        ),
        indent(fields.map((name) => `${name}: ${name} ?? this.${name},`)),
        ');',
      ],
      [
        '@override',
        block('ExtraColors lerp(ExtraColors? other, double t)', [
          'if (other == null) return this;',
          call(
            'return ExtraColors(',
            fields.map((name) => `${name}: Color.lerp(${ownField(name)}, other.${name}, t)!,`),
            ');',
          ),
        ]),
      ],
    ]),
  ),
];

const gradients = (theme: Theme) =>
  theme.gradients.map(({ id, angle, stops }) =>
    call(
      `static const ${id} = LinearGradient(`,
      [
        call(
          'colors: [',
          stops.map((stop) => `${argbLiteral(stop)},`),
          '],',
        ),
        `stops: [${stops.map(({ position }) => round(position / 100, 4)).join(', ')}],`,
        // CSS measures from the top, and Flutter from the right.
        `transform: GradientRotation(${round(((angle - 90) * Math.PI) / 180, 4)}),`,
      ],
      ');',
    ),
  );

const OPTIONS = {
  materialUi: flag({
    label: 'Import material_ui',
    hint: 'For projects that have moved on from flutter/material.dart.',
  }),
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { materialUi }: Options): ExportedFile[] {
  const schemes = schemesOf(theme);
  const extras = Object.keys(theme.schemes.light.roles).filter((r) => !isOneOf(SCHEME_ROLES, r));
  const colorOf = (role: string) => `${extras.includes(role) ? 'extra' : 'colors'}.${role}`;
  const constants = (type: string, argumentsOf: (scheme: Scheme) => Lines) =>
    spaced(schemes.map((s) => call(`static const ${s.id} = ${type}(`, argumentsOf(s), ');')));
  const radii = Object.entries({ ...theme.shape.corners, ...theme.shape.components });
  const content = textFile([
    settingsComment(theme, 'slashes'),
    `import 'package:${materialUi ? 'material_ui/material_ui' : 'flutter/material'}.dart';`,
    namespace(
      'AppTheme',
      spaced([
        schemes.map(
          ({ id }) => `static final ${id} = _build(AppColorSchemes.${id}, AppExtraColors.${id});`,
        ),
        themeBuilder(theme, colorOf),
        textTheme(theme),
      ]),
    ),
    namespace(
      'AppColorSchemes',
      constants('ColorScheme', (scheme) => [
        `brightness: Brightness.${scheme.mode},`,
        colorArguments(scheme, SCHEME_ROLES),
      ]),
    ),
    extension(extras),
    namespace(
      'AppExtraColors',
      constants('ExtraColors', (s) => colorArguments(s, extras)),
    ),
    namespace(
      'AppRadii',
      radii.map(([name, px]) => `static const double ${name} = ${px};`),
    ),
    namespace(
      'AppPalettes',
      numberedColors(theme).map(({ id, steps }) =>
        call(
          `static const ${id} = <int, Color>{`,
          steps.map((step) => `${step.label}: ${argbLiteral(step)},`),
          '};',
        ),
      ),
    ),
    namespace('AppGradients', gradients(theme)),
  ]);
  return [{ name: 'app_theme.dart', content }];
}

export const flutterFormat = defineFormat({
  label: 'Flutter',
  group: 'Apps',
  usage: [
    'Put it in `lib/` and write `MaterialApp(theme: AppTheme.light, darkTheme: AppTheme.dark)`.',
    'Status, custom and chart colours are in `Theme.of(context).extension<ExtraColors>()`.',
  ],
  options: OPTIONS,
  write,
});
