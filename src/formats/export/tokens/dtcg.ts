import { round } from '../../../color/math.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { fileStem, themeTitle } from '../../../theme/lookup.ts';
import { recordOf } from '../../../lib/records.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { choice, flag, type OptionValues } from '../options/spec.ts';
import { dtcgColor, TOKEN_SPACES } from './dtcg-color.ts';
import { TYPEFACES } from '../writing/fonts.ts';
import { SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { settingsExtension } from '../writing/embedded-settings.ts';
import { jsonFile, kebabTable } from '../writing/text.ts';
import {
  alias,
  dimension,
  fixedColorGroups,
  groupOf,
  schemeGroups,
  shapeGroup,
  token,
  tokenText,
} from './token-tree.ts';

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10';
const schemeFile = ({ id }: Scheme) => `tokens/${SCHEME_NAMES[id]}.tokens.json`;

/** All that is the same in every scheme. */
function baseGroups(theme: Theme, value: (color: Swatch) => unknown) {
  const { typography, settings } = theme;
  return {
    ...fixedColorGroups(theme, value),
    shape: shapeGroup(theme, (radius) => token('dimension', dimension(radius))),
    density: token('number', settings.density),
    font: recordOf(TYPEFACES, (face) =>
      token('fontFamily', typography[face].stack.filter((name) => name.trim()).map(tokenText)),
    ),
    typography: kebabTable(typography.styles, (style) =>
      token('typography', {
        fontFamily: alias('font', style.typeface),
        fontSize: dimension(style.size),
        fontWeight: style.weight,
        letterSpacing: dimension(style.tracking),
        lineHeight: round(style.lineHeight / style.size, 4),
      }),
    ),
  };
}

const gradientGroup = ({ gradients }: Theme, value: (color: Swatch) => unknown) => ({
  gradient: groupOf(gradients, ({ id, angle, stops }) => [
    kebabCase(id),
    {
      ...token(
        'gradient',
        stops.map((stop) => ({ color: value(stop), position: round(stop.position / 100, 4) })),
      ),
      $description: `Linear, at ${angle} degrees`,
    },
  ]),
});

/** One modifier with six contexts, because a contrast level's colours depend on the mode too. */
const resolver = (theme: Theme, shared: ExportedFile[]) => ({
  $schema: `${SCHEMAS}/resolver.json`,
  name: themeTitle(theme.settings),
  version: '2025.10',
  // The schema allows extensions on a set, but not on the resolver itself.
  sets: {
    base: {
      sources: shared.map(({ name }) => ({ $ref: name })),
      $extensions: settingsExtension(theme),
    },
  },
  modifiers: {
    theme: {
      default: SCHEME_NAMES.light,
      contexts: groupOf(schemesOf(theme), (scheme) => [
        SCHEME_NAMES[scheme.id],
        [{ $ref: schemeFile(scheme) }],
      ]),
    },
  },
  resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
});

const OPTIONS = {
  colorSpace: choice({
    label: 'Colour space',
    hint: 'Auto is sRGB, and Display P3 for a colour that needs it.',
    initial: 'auto',
    choices: TOKEN_SPACES,
    labels: { auto: 'Auto', srgb: 'sRGB', 'display-p3': 'Display P3', oklab: 'OKLab', lab: 'Lab' },
  }),
  singleFile: flag({
    label: 'One file only',
    hint: 'Leaves out the resolver and its file for each scheme.',
  }),
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { colorSpace, singleFile }: Options): ExportedFile[] {
  const stem = fileStem(theme.settings);
  const value = (color: Swatch) => dtcgColor(color, colorSpace);
  const tokenFile = (name: string, groups: object, scheme?: Scheme): ExportedFile => ({
    name,
    content: jsonFile({
      $schema: `${SCHEMAS}/format.json`,
      $extensions: settingsExtension(theme, scheme?.id),
      ...groups,
    }),
  });
  const base = baseGroups(theme, value);
  const gradients = gradientGroup(theme, value);
  const whole = tokenFile(`${stem}.tokens.json`, {
    ...groupOf(schemesOf(theme), (scheme) => [
      SCHEME_NAMES[scheme.id],
      schemeGroups(theme, scheme, value, [SCHEME_NAMES[scheme.id]]),
    ]),
    ...base,
    ...gradients,
  });
  if (singleFile) return [whole];
  const shared = [tokenFile('tokens/base.tokens.json', base)];
  // Apart, because Style Dictionary has no transform for a gradient and prints it as an object.
  if (gradients.gradient) shared.push(tokenFile('tokens/gradients.tokens.json', gradients));
  return [
    whole,
    { name: `${stem}.resolver.json`, content: jsonFile(resolver(theme, shared)) },
    ...shared,
    ...schemesOf(theme).map((scheme) =>
      tokenFile(schemeFile(scheme), schemeGroups(theme, scheme, value), scheme),
    ),
  ];
}

export const dtcgFormat = defineFormat({
  label: 'DTCG tokens',
  group: 'Tokens',
  usage: [
    'The first file holds the whole theme as DTCG 2025.10, with a group for each scheme.',
    'For modes, give Terrazzo the resolver, or Style Dictionary 5 `base` and one scheme from `tokens/`.',
  ],
  options: OPTIONS,
  write,
});
