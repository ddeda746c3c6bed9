import { fileStem, themeTitle } from '../../../theme/lookup.ts';
import type { Scheme, Theme } from '../../../theme/types.ts';
import { defineFormat, type ExportedFile } from '../format.ts';
import { STEPS } from '../options/shared.ts';
import { choice, flag, type OptionValues } from '../options/spec.ts';
import { SCHEME_NAMES, schemesOf } from '../writing/contents.ts';
import { settingsExtension } from '../writing/embedded-settings.ts';
import { stepTables } from '../writing/steps.ts';
import { jsonFile } from '../writing/text.ts';
import { dtcgColor, TOKEN_SPACES } from './dtcg-color.ts';
import { baseGroups, elevationGroup, gradientGroup } from './dtcg-groups.ts';
import { groupOf, schemeGroups, stepGroup, token, type ColorValue } from './token-tree.ts';

const SCHEMAS = 'https://www.designtokens.org/schemas/2025.10';
const schemeFile = ({ id }: Scheme) => `tokens/${SCHEME_NAMES[id]}.tokens.json`;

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
  steps: STEPS,
  singleFile: flag({
    label: 'One file only',
    hint: 'Leaves out the resolver and its file for each scheme.',
  }),
};
type Options = OptionValues<typeof OPTIONS>;

function write(theme: Theme, { colorSpace, steps, singleFile }: Options): ExportedFile[] {
  const stem = fileStem(theme.settings);
  const value: ColorValue = (color) => dtcgColor(color, colorSpace);
  const tokenFile = (name: string, groups: object, scheme?: Scheme): ExportedFile => ({
    name,
    content: jsonFile({
      $schema: `${SCHEMAS}/format.json`,
      $extensions: settingsExtension(theme, scheme?.id),
      ...groups,
    }),
  });
  const stepsByMode = stepTables(theme, steps);
  const groupsOf = (scheme: Scheme, path?: string[]) => ({
    ...schemeGroups(theme, scheme, value, path),
    step: stepGroup(stepsByMode[scheme.mode], (step) => token('color', value(step))),
    elevation: elevationGroup(theme, scheme, value),
  });
  const base = baseGroups(theme, value);
  const gradients = gradientGroup(theme, value);
  const whole = tokenFile(`${stem}.tokens.json`, {
    ...groupOf(schemesOf(theme), (scheme) => [
      SCHEME_NAMES[scheme.id],
      groupsOf(scheme, [SCHEME_NAMES[scheme.id]]),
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
    ...schemesOf(theme).map((scheme) => tokenFile(schemeFile(scheme), groupsOf(scheme), scheme)),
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
