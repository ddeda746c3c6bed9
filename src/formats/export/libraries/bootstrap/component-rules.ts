import { CARD_STYLES } from '../../../../theme/tokens/components.ts';
import { rem, type CssVariable } from '../../../../theme/tokens/css-variables.ts';
import type { Theme } from '../../../../theme/types.ts';
import { rule } from '../../web/css-rules.ts';
import { spaced, type Lines } from '../../writing/text.ts';
import { headingDeclarations, shadowByVariables } from '../tokens.ts';
import { bs, pointing } from './color-rules.ts';

/** Bootstrap's six headings, as styles of the theme's type scale. */
const HEADING_STYLES = [
  'displaySmall',
  'headlineMedium',
  'headlineSmall',
  'titleLarge',
  'titleMedium',
  'titleSmall',
] as const;

const RING = `0 0 0 ${bs('focus-ring-width')} ${bs('focus-ring-color')}`;

const active = (part: string) => ({
  [`${part}color`]: 'primary-contrast',
  [`${part}bg`]: 'primary',
});
const activeWithBorder = { ...active('active-'), 'active-border-color': 'primary' };

/** Where the stock file has its own blue, white or grey in place of a variable. */
const colorRules = (): Lines[] => [
  pointing('.nav-pills', 'nav-pills', active('link-active-')),
  pointing('.pagination', 'pagination', activeWithBorder),
  pointing('.list-group', 'list-group', activeWithBorder),
  pointing('.progress, .progress-stacked', 'progress', active('bar-')),
  pointing('.dropdown-menu:not(.dropdown-menu-dark)', 'dropdown', {
    ...active('link-active-'),
    bg: 'menu-bg',
    'header-color': 'secondary-color',
  }),
  pointing('.navbar', 'navbar', { color: 'secondary-color', 'hover-color': 'emphasis-color' }),
  pointing('.btn-link', 'btn', { 'focus-shadow-rgb': 'focus-color-rgb' }),
  rule('.blockquote-footer, .form-floating > label', [['color', bs('secondary-color')]]),
  rule('.valid-tooltip', [['color', bs('success-contrast')]]),
  rule('.invalid-tooltip', [['color', bs('danger-contrast')]]),
  rule('.accordion, .pagination, .btn-close', [
    ['--bs-accordion-btn-focus-box-shadow', RING],
    ['--bs-pagination-focus-box-shadow', RING],
    ['--bs-btn-close-focus-shadow', RING],
  ]),
  rule('.nav-link:focus-visible', [['box-shadow', RING]]),
];

/** Bootstrap's rules for a valid or invalid field are more specific than these, and so still win. */
const UNJUDGED = ':where(:not(.is-valid, .is-invalid))';

const formRules = (): Lines[] => [
  rule('.form-control, .form-select, .form-check-input, .input-group-text', [
    ['border-color', bs('field-border-color')],
  ]),
  rule(`:is(.form-control, .form-select, .form-check-input):focus${UNJUDGED}`, [
    ['border-color', bs('focus-color')],
    ['box-shadow', RING],
  ]),
  rule(`.form-check-input:checked, .form-check-input[type="checkbox"]:indeterminate`, [
    ['background-color', bs('primary')],
    ['border-color', bs('primary')],
  ]),
  pointing('.form-check-input:checked[type="checkbox"]', 'form', {
    'check-bg-image': 'check-mark',
  }),
  pointing('.form-check-input:checked[type="radio"]', 'form', { 'check-bg-image': 'radio-mark' }),
  pointing('.form-check-input[type="checkbox"]:indeterminate', 'form', {
    'check-bg-image': 'dash-mark',
  }),
  pointing('.form-switch .form-check-input:focus', 'form', { 'switch-bg': 'idle-switch-mark' }),
  pointing('.form-switch .form-check-input:checked', 'form', { 'switch-bg': 'switch-mark' }),
  // A browser drops a whole rule for one pseudo-element that it does not know.
  ...['-webkit-slider-thumb', '-moz-range-thumb'].flatMap((thumb) => [
    rule(`.form-range::${thumb}, .form-range::${thumb}:active`, [
      ['background-color', bs('primary-edge')],
    ]),
    rule(`.form-range:focus::${thumb}`, [['box-shadow', RING]]),
  ]),
];

function shapeRules(theme: Theme): Lines[] {
  const { shape, settings, typography } = theme;
  const { chip, card, menu, dialog } = shape.components;
  const corners = (component: string, px: number): CssVariable[] => [
    [`--bs-${component}-border-radius`, rem(px)],
    [`--bs-${component}-inner-border-radius`, rem(Math.max(0, px - theme.borderWidth))],
  ];
  return [
    rule('h1, h2, h3, h4, h5, h6, .h1, .h2, .h3, .h4, .h5, .h6', headingDeclarations(theme)),
    HEADING_STYLES.map(
      (style, index) =>
        `h${index + 1}, .h${index + 1} { font-size: ${rem(typography.styles[style].size)}; }`,
    ),
    rule('.btn', [
      ['--bs-btn-border-radius', bs('button-radius')],
      ['--bs-btn-font-weight', '500'],
    ]),
    rule('.badge', [
      ['--bs-badge-border-radius', rem(chip)],
      ['--bs-badge-font-weight', '600'],
    ]),
    rule('.card', [
      ...corners('card', card),
      ['--bs-card-bg', bs('panel-bg')],
      ...(settings.cards === 'outlined'
        ? []
        : [['--bs-card-border-color', 'transparent'] satisfies CssVariable]),
      ['box-shadow', shadowByVariables(theme, CARD_STYLES[settings.cards].elevation)],
    ]),
    rule('.dropdown-menu', [...corners('dropdown', menu), ['box-shadow', bs('box-shadow')]]),
    rule('.modal', [...corners('modal', dialog), ['--bs-modal-bg', bs('menu-bg')]]),
    rule('.modal-content', [['box-shadow', bs('box-shadow-lg')]]),
  ];
}

export const componentRules = (theme: Theme): Lines =>
  spaced([...shapeRules(theme), ...colorRules(), ...formRules()]);
