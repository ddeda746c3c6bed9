// The prose of a DESIGN.md: how to use the tokens, and what the front matter has no place for.
import { round } from '../../../../color/math.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { roleIn, themeTitle } from '../../../../theme/lookup.ts';
import { MODES } from '../../../../theme/roles.ts';
import { componentRoles, type CardStyle } from '../../../../theme/tokens/components.ts';
import { cssShadow, cssShadowColor } from '../../../../theme/tokens/shadow-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { plainFamily } from '../../writing/fonts.ts';
import { namedShadows } from '../../writing/shadows.ts';
import { spaced, type Lines } from '../../writing/text.ts';
import { describedRoles } from './components.ts';

/** With its marks escaped, a user's name cannot become a link, a tag or a heading. */
const asText = (name: string) => name.replace(/[!-,/:-@[-`{-~]/g, '\\$&');
const code = (name: string) => `\`${kebabCase(name)}\``;

const table = (heads: string[], rows: string[][]): Lines =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);

const CARDS: Record<CardStyle, string> = {
  filled: 'Cards stand out by a tinted fill, with no border or shadow.',
  outlined: 'Cards have the page’s colour and a thin border, with no shadow.',
  raised: 'Cards are lifted off the page by the `level2` shadow, with no border.',
};

const SHADOW_USES = [
  ['level1', 'A raised button'],
  ['level2', 'A raised card'],
  ['level3', 'A menu'],
  ['level4', 'A dialog'],
  ['level5', 'What floats above all'],
] as const;

function colors(theme: Theme): Lines {
  const { families, schemes, charts } = theme;
  const names = families.map(
    ({ id, label, kind }) => code(id) + (kind === 'custom' ? ` (${asText(label)})` : ''),
  );
  return spaced([
    `The colours are ${names.join(', ')}. Each colour X has these tokens:`,
    [
      '- `X` is a solid fill and `on-X` its label. `X-hover` and `X-pressed` are its states, and `X-border` its edge.',
      '- `X-container` is a quiet tint, `X-container-hover` its hovered state, and `on-X-container` the text on both.',
      '- `X-text` is the colour as text or an icon on the page and on any surface.',
    ],
    `The page is \`background\`, and panels are the \`surface\` tokens. Text is \`on-surface\`, or \`on-surface-variant\` where it is secondary. Charts take \`chart-1\` to \`chart-${charts.length}\` in order.`,
    'The tokens above are light mode’s. In dark mode, give the same names these values:',
    table(
      ['Token', 'Dark'],
      describedRoles(theme).map((role) => [
        code(role),
        `\`${roleIn(schemes.dark.roles, role).hex}\``,
      ]),
    ),
  ]);
}

function elevation(theme: Theme): Lines {
  const cards = CARDS[theme.settings.cards];
  if (theme.settings.shadows === 'none')
    return 'Use no shadows. Set things apart with `outline-variant` borders and the `surface` tokens.';
  const byMode = MODES.map((mode) => namedShadows(theme, theme.schemes[mode]));
  return spaced([
    `${cards} Shadows are these values of \`box-shadow\`:`,
    table(
      ['Level', 'For', 'Light', 'Dark'],
      SHADOW_USES.map(([level, use]) => [
        `\`${level}\``,
        use,
        ...byMode.map((shadows) => `\`${cssShadow(shadows[level], cssShadowColor)}\``),
      ]),
    ),
  ]);
}

export function guidance(theme: Theme): Lines[] {
  const { settings, schemes, typography, shape, spacing, borderWidth, stateOpacities } = theme;
  const { button } = componentRoles(settings);
  const [heading, body, mono] = [typography.heading, typography.body, typography.mono].map((face) =>
    asText(plainFamily(face)),
  );
  const veils = Object.entries(stateOpacities).map(
    ([state, opacity]) => `${state} ${round(opacity * 100, 1)}%`,
  );
  const sections: Record<string, Lines> = {
    Overview: `The brand colour is \`primary\`, ${schemes.light.roles.primary.hex}. Build screens mostly from the neutral surfaces, and keep the brand for what matters: the main action, the selection and links. Support light and dark mode.`,
    Colors: colors(theme),
    Typography: `Headings are set in ${heading} at weight ${settings.headingWeight}, running text in ${body}, and code in ${mono}. Use \`headline\` styles for a page’s title, \`title\` for sections and cards, \`body\` for text and \`label\` for controls. Keep \`display\` for large figures and banners.`,
    Layout: `Every gap and padding is a multiple of ${spacing[1]}px, and the \`spacing\` tokens are named for that multiple. Use 1 to 3 inside a control, 4 to 6 inside a card, and 8 or more between sections.`,
    'Elevation & Depth': elevation(theme),
    Shapes: `Corners are ${shape.components.button}px on buttons, ${shape.components.field}px on fields, ${shape.components.card}px on cards and ${shape.components.dialog}px on dialogs. Borders are ${borderWidth}px wide.`,
    Components: `The main action is \`button-${button.color}\`. A name that ends in \`-hover\` or \`-pressed\` is a state of its component, and one that ends in \`-border\` is its border. A control with no fill of its own shows a state by a veil of its text’s colour: ${veils.join(', ')}.`,
    "Do's and Don'ts": [
      '- Do use tokens, never a colour’s value, so that dark mode follows.',
      '- Do keep each fill with its own `on-` colour.',
      '- Do use `primary-text` for links and focus rings, and `error-text` for error messages.',
      '- Don’t use `primary` or another fill as text on the page: it may be too light to read.',
      '- Don’t fade text with opacity. Use `on-surface-variant`.',
      '- Don’t show a status by colour alone. Add a word or an icon.',
    ],
  };
  return [
    `# ${asText(themeTitle(settings))}`,
    ...Object.entries(sections).flatMap(([title, lines]) => [`## ${title}`, lines]),
  ];
}
