import type { Theme } from '../../../../theme/types.ts';
import { rule } from '../../web/css-rules.ts';
import { block, spaced, type Lines } from '../../writing/text.ts';
import { headingDeclarations, isLostOnPage } from '../tokens.ts';
import { OWN_FAMILIES } from './table.ts';

const color = (slot: string) => `var(--color-${slot})`;
const set = (selector: string, property: string, value: string) =>
  `${selector} { ${property}: ${value}; }`;

const ENABLED = ':not(.btn-disabled, :disabled, [aria-disabled="true"])';
const PRESSED = ':active, .btn-active, [aria-pressed="true"], [aria-checked="true"]';

function familyRules(name: string): Lines {
  const text = color(`${name}-text`);
  const button = `.btn-${name}:not(.btn-link)${ENABLED}`;
  const quiet = (kind: string) =>
    `.${kind}-${name}:is(.${kind}-outline, .${kind}-dash, .${kind}-soft)`;
  return [
    set(`.btn-${name}`, '--btn-rest-fg', text),
    set(`${button}:is(:hover, ${PRESSED})`, '--btn-bg', color(`${name}-hover`)),
    set(`.link-${name}, ${quiet('badge')}, ${quiet('alert')}`, 'color', text),
    set(
      `.link-${name}:hover`,
      'color',
      `color-mix(in oklab, ${text} 80%, ${color('base-content')})`,
    ),
  ];
}

const COLORED = [...OWN_FAMILIES.map(([name]) => `.btn-${name}`), '.btn-neutral'].join(', ');
const IDLE_TAB =
  '.tabs > .tab:not(:checked, :has(:checked), :hover, .tab-active, [aria-selected="true"], [aria-current])';
const MARKED =
  '.radio-primary, .toggle-primary:checked, .input-primary, .select-primary, .textarea-primary';

const sharedRules = (theme: Theme): Lines => [
  set(
    `.btn-link:not(.btn-neutral)${ENABLED}`,
    'color',
    `var(--btn-rest-fg, ${color('primary-text')})`,
  ),
  // A checked button with no colour of its own is painted as a primary one.
  set(
    `.btn:where(:checked:not(.filter *, ${COLORED})):is(:hover, :active)`,
    '--btn-bg',
    color('primary-hover'),
  ),
  set('.btn-primary', 'outline-color', color('primary-mark')),
  isLostOnPage(theme) &&
    set(
      `.btn-primary:not(.btn-link, .btn-ghost)${ENABLED}`,
      '--btn-border',
      color('primary-border'),
    ),
  set(MARKED, '--input-color', color('primary-mark')),
  set('.validator-hint', 'color', color('error-text')),
  // A label takes the colour of the text around it, so it is given an opacity and not a colour.
  set('.label', 'color', 'color-mix(in oklab, currentcolor var(--label-opacity), transparent)'),
  set(
    '.fieldset-label, .stat-title, .stat-desc, .table :where(thead, tfoot)',
    'color',
    color('label-content'),
  ),
  set(IDLE_TAB, 'color', color('hint-content')),
  `:is(.input, .input input, .textarea):enabled::placeholder { color: ${color('hint-content')}; opacity: 1; }`,
  set('.card-border, .card-dash', 'border-color', color('card-border')),
  set('.menu-title', 'color', color('title-content')),
  set('.btn:not(.btn-circle, .join-item)', 'border-radius', 'var(--radius-button)'),
  rule('.card-title, .stat-value', headingDeclarations(theme)),
];

/** Rules that beat daisyUI's own and lose to any utility, by their place among the layers. */
export const componentRules = (theme: Theme): Lines =>
  spaced([
    block('@layer base', rule('h1, h2, h3, h4, h5, h6', headingDeclarations(theme))),
    '/* daisyUI paints a fill as text too, and fades its labels. These rules keep both readable. */',
    block(
      '@layer utilities',
      spaced([
        // In daisyUI's lowest layer, so that a field's colour and its states still win.
        block(
          '@layer daisyui.l1.l2.l3',
          set('.input, .select, .textarea, .file-input', '--input-color', color('field-border')),
        ),
        block(
          '@layer theme-rules',
          spaced([...OWN_FAMILIES.map(([name]) => familyRules(name)), sharedRules(theme)]),
        ),
      ]),
    ),
  ]);
