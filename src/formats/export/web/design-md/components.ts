// The components of a DESIGN.md. They are the only place where its linter measures contrast.
import { kebabCase } from '../../../../lib/casing.ts';
import { isOneOf } from '../../../../lib/records.ts';
import { familyRoles, stateRoles, SURFACES, textRole } from '../../../../theme/roles.ts';
import { componentRoles } from '../../../../theme/tokens/components.ts';
import type { Theme } from '../../../../theme/types.ts';

export interface Component {
  /** Roles. */
  backgroundColor: string;
  textColor?: string;
  /** The other properties, as the file spells them. */
  layout?: Record<string, string>;
}

const painted = (
  backgroundColor: string,
  textColor?: string,
  layout?: Component['layout'],
): Component => ({ backgroundColor, textColor, layout });

const box = (shape: string, style: string, space: number) => ({
  typography: `{typography.${style}}`,
  rounded: `{rounded.${shape}}`,
  padding: `{spacing.${space}}`,
});

/** The format has no borders, so a line is a component with a height. */
const line = (role: string, { borderWidth }: Theme) =>
  painted(role, undefined, { height: `${borderWidth}px` });

function familyComponents(id: string, theme: Theme): [string, Component][] {
  const [fill, onFill, container, onContainer] = familyRoles(id);
  const [hover, pressed, containerHover, border] = stateRoles(id);
  const name = kebabCase(id);
  return [
    [`button-${name}`, painted(fill, onFill, box('button', 'label-large', 3))],
    [`button-${name}-hover`, painted(hover, onFill)],
    [`button-${name}-pressed`, painted(pressed, onFill)],
    [`button-${name}-border`, line(border, theme)],
    [`chip-${name}`, painted(container, onContainer, box('chip', 'label-medium', 2))],
    [`chip-${name}-hover`, painted(containerHover, onContainer)],
    [`link-${name}`, painted('background', textRole(id))],
  ];
}

export function componentsOf(theme: Theme): Record<string, Component> {
  const { appBar, card, navigation } = componentRoles(theme.settings);
  return {
    page: painted('background', 'onBackground', { typography: '{typography.body-large}' }),
    caption: painted('background', 'onSurfaceVariant', { typography: '{typography.body-small}' }),
    'app-bar': painted(appBar.color, appBar.onColor, { typography: '{typography.title-large}' }),
    'navigation-selected': painted(navigation.color, navigation.onColor),
    card: painted(card.color, 'onSurface', box('card', 'body-medium', 6)),
    'card-border': line(card.border, theme),
    field: painted('surface', 'onSurface', box('field', 'body-large', 3)),
    'field-border': line('outline', theme),
    divider: line('outlineVariant', theme),
    menu: painted('surfaceContainer', 'onSurface', box('menu', 'body-medium', 2)),
    dialog: painted('dialog', 'onSurface', box('dialog', 'body-medium', 6)),
    tooltip: painted('inverseSurface', 'inverseOnSurface', box('extra-small', 'body-small', 2)),
    ...Object.fromEntries(theme.families.flatMap(({ id }) => familyComponents(id, theme))),
    ...Object.fromEntries(theme.charts.map((role) => [kebabCase(role), painted(role)])),
  };
}

/** The roles that the components use, and the surfaces between them, in the theme's order. */
export function describedRoles(theme: Theme): string[] {
  const used = new Set(
    Object.values(componentsOf(theme)).flatMap((each) => [each.backgroundColor, each.textColor]),
  );
  return Object.keys(theme.schemes.light.roles).filter(
    (role) => used.has(role) || isOneOf(SURFACES, role),
  );
}
