import { block, call, indent, spaced, type Lines } from '../../writing/text.ts';

/** A colour may be named `t`, like the parameter of `lerp`. */
const ownField = (name: string) => (name === 't' ? 'this.t' : name);

export const extraColorsClass = (fields: string[]): Lines => [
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
