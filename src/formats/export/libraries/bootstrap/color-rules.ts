// The stock file spells out each colour in its components, so each needs rules of its own.
import type { CssVariable } from '../../../../theme/tokens/css-variables.ts';
import { rule } from '../../web/css-rules.ts';
import { spaced, type Lines } from '../../writing/text.ts';

export const bs = (name: string): string => `var(--bs-${name})`;

/** A rule that points a component's variables at the theme's. All are named without `--bs-`. */
export const pointing = (selector: string, component: string, parts: Record<string, string>) =>
  rule(
    selector,
    Object.entries(parts).map(([part, name]) => [`--bs-${component}-${part}`, bs(name)]),
  );

const withOpacity = (name: string, utility: string) =>
  `rgba(${bs(`${name}-rgb`)}, var(--bs-${utility}-opacity, 1)) !important`;

/** What paints a colour as a fill. */
export function fillRules(name: string): Lines {
  const label = `${name}-contrast`;
  const buttonState = (prefix: string, fill: string) => ({
    [`${prefix}color`]: label,
    [`${prefix}bg`]: fill,
    [`${prefix}border-color`]: `${name}-edge`,
  });
  const onFill = ['color', 'hover-color', 'active-color', 'brand-color', 'brand-hover-color'];
  return spaced([
    pointing(`.btn-${name}`, 'btn', {
      ...buttonState('', name),
      ...buttonState('hover-', `${name}-hover`),
      ...buttonState('active-', `${name}-active`),
      ...buttonState('disabled-', name),
    }),
    pointing(`.btn-outline-${name}`, 'btn', {
      ...buttonState('hover-', name),
      ...buttonState('active-', name),
    }),
    rule(`.text-bg-${name}, .badge.bg-${name}, .progress-bar.bg-${name}`, [
      ['color', `${bs(label)} !important`],
    ]),
    pointing(
      `.navbar.bg-${name}`,
      'navbar',
      Object.fromEntries(onFill.map((part) => [part, label])),
    ),
  ]);
}

/** What paints a family's colour as text, or as a tint. */
export function textRules(name: string): Lines {
  const text = `${name}-text`;
  const emphasis = `${name}-text-emphasis`;
  const outline = ['color', 'border-color', 'disabled-color', 'disabled-border-color'];
  const rowStates = ['striped', 'active', 'hover'].flatMap((state) => [
    [`${state}-color`, emphasis],
    [`${state}-bg`, `${name}-bg-subtle`],
  ]);
  return spaced([
    pointing(
      `.btn-outline-${name}`,
      'btn',
      Object.fromEntries(outline.map((part) => [part, text])),
    ),
    pointing(`.btn-${name}, .btn-outline-${name}`, 'btn', { 'focus-shadow-rgb': `${text}-rgb` }),
    rule(`.text-${name}`, [['color', withOpacity(text, 'text')]]),
    rule(`.text-${name}-emphasis`, [['color', `${bs(`${name}-text-strong`)} !important`]]),
    rule(`.link-${name}, .link-${name}:hover, .link-${name}:focus`, [
      ['color', withOpacity(text, 'link')],
      ['text-decoration-color', withOpacity(text, 'link-underline')],
    ]),
    pointing(`.table-${name}`, 'table', {
      color: emphasis,
      bg: `${name}-bg-subtle`,
      'border-color': `${name}-border-subtle`,
      ...Object.fromEntries(rowStates),
    }),
  ]);
}

/** The classes that the stock file has for its own colours, for one that it lacks. */
export function missingRules(name: string): Lines {
  const fill: CssVariable = ['background-color', withOpacity(name, 'bg')];
  return spaced([
    rule(`.bg-${name}, .text-bg-${name}`, [fill]),
    rule(`.bg-${name}-subtle`, [['background-color', `${bs(`${name}-bg-subtle`)} !important`]]),
    rule(`.border-${name}`, [['border-color', withOpacity(name, 'border')]]),
    pointing(`.alert-${name}`, 'alert', {
      color: `${name}-text-emphasis`,
      bg: `${name}-bg-subtle`,
      'border-color': `${name}-border-subtle`,
      'link-color': `${name}-text-emphasis`,
    }),
  ]);
}
