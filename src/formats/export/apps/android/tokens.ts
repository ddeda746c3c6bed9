// Lengths, shapes and type as Android resources.
import { round } from '../../../../color/math.ts';
import { capitalise } from '../../../../lib/casing.ts';
import type { Theme } from '../../../../theme/types.ts';
import { genericFamily, namedFamily, TYPEFACES } from '../../writing/fonts.ts';
import type { Lines } from '../../writing/text.ts';
import { heightsOf } from '../elevation.ts';
import { androidString, element, items, style } from './xml.ts';

const shapeStyle = (name: string) => `ShapeAppearance.App.${capitalise(name)}`;
const textStyle = (name: string) => `TextAppearance.App.${capitalise(name)}`;
export const shapeReference = (name: string): string => `@style/${shapeStyle(name)}`;

const cornersOf = ({ shape }: Theme) =>
  Object.keys(shape.corners).filter((name) => !/^(?:none|full)$/.test(name));

export const tokenItems = (theme: Theme): Lines => [
  cornersOf(theme).map((name) =>
    element('item', `shapeAppearanceCorner${capitalise(name)}`, shapeReference(name)),
  ),
  Object.keys(theme.typography.styles).map((name) =>
    element('item', `textAppearance${capitalise(name)}`, `@style/${textStyle(name)}`),
  ),
];

const lengths = (kind: string, table: Record<string, number>) =>
  Object.entries(table).map(([name, dp]) => element('dimen', `md_${kind}_${name}`, `${dp}dp`));

const family = (face: string) =>
  items({ fontFamily: `@string/md_font_${face}`, 'android:fontFamily': `@string/md_font_${face}` });

function typeResources({ typography }: Theme): Lines[] {
  return [
    [
      '<!-- A family is found only if the device has it. To bundle one, use @font/your_font below. -->',
      TYPEFACES.map((face) => {
        const name = androidString(
          namedFamily(typography[face]) ?? genericFamily(typography[face]),
        );
        return `<string name="md_font_${face}" translatable="false" formatted="false">${name}</string>`;
      }),
    ],
    Object.entries(typography.styles).map(([name, text]) => {
      const typeface = typography[text.typeface];
      // Material's own medium styles keep their family, which is where their weight comes from.
      const hasFamily = namedFamily(typeface) !== null || genericFamily(typeface) !== 'sans-serif';
      return style(textStyle(name), `TextAppearance.Material3.${capitalise(name)}`, [
        hasFamily && family(text.typeface),
        items({
          'android:textFontWeight': String(text.weight),
          'android:textSize': `${text.size}sp`,
          lineHeight: `${text.lineHeight}sp`,
          'android:letterSpacing': String(round(text.tracking / text.size, 4)),
        }),
      ]);
    }),
    style(textStyle('code'), textStyle('bodyMedium'), family('mono')),
  ];
}

export const tokenResources = (theme: Theme): Lines[] => [
  lengths('radius', { ...theme.shape.corners, ...theme.shape.components }),
  lengths('border', { width: theme.borderWidth }),
  lengths('spacing', theme.spacing),
  lengths('elevation', heightsOf(theme)),
  Object.entries(theme.stateOpacities).map(
    ([state, opacity]) =>
      `<item name="md_state_${state}" type="dimen" format="float">${opacity}</item>`,
  ),
  [...cornersOf(theme), ...Object.keys(theme.shape.components)].map((name) =>
    style(
      shapeStyle(name),
      '',
      items({ cornerFamily: 'rounded', cornerSize: `@dimen/md_radius_${name}` }),
    ),
  ),
  ...typeResources(theme),
];
