import type { Swatch } from '../../../color/rgb.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { fileStem } from '../../../theme/lookup.ts';
import { recordOf } from '../../../lib/records.ts';
import { SCHEMES } from '../../../theme/roles.ts';
import type { Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { settingsExtension } from '../writing/embedded-settings.ts';
import { designFamily, TYPEFACES } from '../writing/fonts.ts';
import { SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { jsonFile, kebabTable } from '../writing/text.ts';
import {
  alias,
  fixedColorGroups,
  groupOf,
  schemeGroups,
  shapeGroup,
  token,
  tokenText,
} from './token-tree.ts';

const hexOf = ({ hex }: Swatch) => hex;

const baseSet = (theme: Theme) => ({
  ...fixedColorGroups(theme, hexOf),
  gradient: groupOf(theme.gradients, ({ id, angle, stops }) => {
    const list = stops.map(({ hex, position }) => `${hex} ${position}%`).join(', ');
    return [kebabCase(id), token('color', `linear-gradient(${angle}deg, ${list})`)];
  }),
  shape: shapeGroup(theme, (px) => token('borderRadius', `${px}px`)),
  density: token('number', String(theme.settings.density)),
  font: recordOf(TYPEFACES, (face) =>
    token('fontFamilies', tokenText(designFamily(theme.typography[face]))),
  ),
  typography: kebabTable(theme.typography.styles, (style) =>
    token('typography', {
      fontFamily: alias('font', style.typeface),
      fontWeight: String(style.weight),
      fontSize: `${style.size}px`,
      lineHeight: `${style.lineHeight}px`,
      letterSpacing: `${style.tracking}px`,
    }),
  ),
});

/** The top-level keys are sets, whose names an alias leaves out. */
function write(theme: Theme): ExportedFile[] {
  const schemes = schemesOf(theme);
  const content = jsonFile({
    base: baseSet(theme),
    ...groupOf(schemes, (scheme) => [SCHEME_NAMES[scheme.id], schemeGroups(theme, scheme, hexOf)]),
    $themes: schemes.map(({ id }) => ({
      id: SCHEME_NAMES[id],
      name: SCHEMES[id].label,
      group: 'Theme',
      selectedTokenSets: { base: 'enabled', [SCHEME_NAMES[id]]: 'enabled' },
    })),
    $metadata: {
      tokenSetOrder: ['base', ...schemes.map(({ id }) => SCHEME_NAMES[id])],
      // At the top level the plugin would take this for one more set.
      $extensions: settingsExtension(theme),
    },
  });
  return [{ name: `${fileStem(theme.settings)}.tokens-studio.json`, content }];
}

export const tokensStudioFormat = defineFormat({
  label: 'Tokens Studio',
  group: 'Tokens',
  usage: [
    'In the plugin, choose to load from a file and pick this one.',
    'Keep the `base` set on with one scheme’s set, or choose one of the six themes.',
  ],
  write,
});
