import type { Swatch } from '../../../color/rgb.ts';
import { roleIn } from '../../../theme/lookup.ts';
import { recordOf } from '../../../lib/records.ts';
import { SCHEMES } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { dtcgColor } from './dtcg-color.ts';
import { designFamily, TYPEFACES } from '../writing/fonts.ts';
import { SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { settingsExtension } from '../writing/embedded-settings.ts';
import { jsonFile, kebabTable } from '../writing/text.ts';
import {
  componentGroup,
  dimension,
  fixedColorGroups,
  shapeGroup,
  token,
  tokenText,
} from './token-tree.ts';

const srgb = (color: Swatch) => dtcgColor(color, 'srgb');
const length = (px: number) => token('dimension', dimension(px));

/** Figma makes a variable only if every mode has it, and takes no composite values. */
function write(theme: Theme): ExportedFile[] {
  const { typography, settings } = theme;
  const shared = {
    ...fixedColorGroups(theme, srgb),
    shape: shapeGroup(theme, length),
    density: token('number', settings.density),
    font: recordOf(TYPEFACES, (face) =>
      token('fontFamily', tokenText(designFamily(typography[face]))),
    ),
    typography: kebabTable(typography.styles, (style) => ({
      size: length(style.size),
      'line-height': length(style.lineHeight),
      tracking: length(style.tracking),
      weight: token('number', style.weight),
    })),
  };
  return schemesOf(theme).map(({ id, roles }) => ({
    name: `${SCHEME_NAMES[id]}.tokens.json`,
    content: jsonFile({
      $extensions: { 'com.figma.modeName': SCHEMES[id].label, ...settingsExtension(theme, id) },
      color: kebabTable(roles, (color) => token('color', srgb(color))),
      component: componentGroup(theme, (role) => srgb(roleIn(roles, role))),
      ...shared,
    }),
  }));
}

export const figmaFormat = defineFormat({
  label: 'Figma variables',
  group: 'Tokens',
  usage: [
    'In Figma’s Variables view, make a collection and drop the files on it.',
    'Each file becomes a mode; leave out any that your plan has no room for.',
  ],
  write,
});
