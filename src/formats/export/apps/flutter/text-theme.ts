import { round } from '../../../../color/math.ts';
import type { Typeface } from '../../../../theme/tokens/fonts.ts';
import type { Theme } from '../../../../theme/types.ts';
import { genericFamily, namedFamily } from '../../writing/fonts.ts';
import { call, type Lines } from '../../writing/text.ts';
import { dartString } from './dart.ts';

function fontArguments(typeface: Typeface): Lines {
  const family = namedFamily(typeface);
  if (family) return `fontFamily: ${dartString(family)},`;
  const generic = genericFamily(typeface);
  // Android knows the generic names; Apple's systems and Windows need real ones.
  const named = typeface.stack.filter((name) => /^[A-Z]/.test(name));
  return (
    generic !== 'sans-serif' && [
      `fontFamily: '${generic}',`,
      `fontFamilyFallback: [${named.map(dartString).join(', ')}],`,
    ]
  );
}

export const textTheme = ({ typography }: Theme): Lines => [
  '/// A font family takes effect once pubspec.yaml bundles it.',
  call(
    'static const textTheme = TextTheme(',
    Object.entries(typography.styles).map(([name, style]) =>
      call(
        `${name}: TextStyle(`,
        [
          fontArguments(typography[style.typeface]),
          `fontSize: ${style.size},`,
          `height: ${round(style.lineHeight / style.size, 4)},`,
          `letterSpacing: ${style.tracking},`,
          `fontWeight: FontWeight.w${style.weight},`,
        ],
        '),',
      ),
    ),
    ');',
  ),
  '',
  call('static const code = TextStyle(', fontArguments(typography.mono), ');'),
];
