import { keysOf } from '../../lib/records.ts';
import { familyRoles, stateRoles, textRole, type BrandAccent } from '../roles.ts';

/** The accent that each main component takes unless the designer chooses another. */
export const COMPONENT_ACCENTS = {
  button: 'primary',
  fab: 'primary',
  control: 'primary',
  navigation: 'secondary',
} as const satisfies Record<string, BrandAccent>;
export type ColoredComponent = keyof typeof COMPONENT_ACCENTS;
export const COLORED_COMPONENTS = keysOf(COMPONENT_ACCENTS);

export const APP_BAR_STYLES = {
  surface: ['surface', 'onSurface'],
  container: ['surfaceContainer', 'onSurface'],
  primary: ['primary', 'onPrimary'],
  'primary-container': ['primaryContainer', 'onPrimaryContainer'],
} as const;
export type AppBarStyle = keyof typeof APP_BAR_STYLES;

/** A card's fill and border, and its level of shadow. A border of the fill's role is unseen. */
export const CARD_STYLES = {
  filled: { color: 'surfaceContainer', border: 'surfaceContainer', elevation: 'level0' },
  outlined: { color: 'surface', border: 'outlineVariant', elevation: 'level0' },
  // A shadow falls downwards, so on a white page the top edge needs a faint border.
  raised: { color: 'surfaceBright', border: 'surfaceContainerHigh', elevation: 'level2' },
} as const;
export type CardStyle = keyof typeof CARD_STYLES;

interface ComponentChoices {
  cards: CardStyle;
  appBar: AppBarStyle;
  components: Partial<Record<ColoredComponent, BrandAccent>>;
}

function solidParts(accent: BrandAccent) {
  const [color, onColor] = familyRoles(accent);
  const [hover, pressed, , border] = stateRoles(accent);
  return { color, onColor, text: textRole(accent), hover, pressed, border };
}

function containerParts(accent: BrandAccent) {
  const [, , color, onColor] = familyRoles(accent);
  const [, , hover] = stateRoles(accent);
  return { color, onColor, hover };
}

/** The role behind each part of the components whose colour is a setting. */
export function componentRoles({ appBar, cards, components }: ComponentChoices) {
  const accents = { ...COMPONENT_ACCENTS, ...components };
  return {
    appBar: { color: APP_BAR_STYLES[appBar][0], onColor: APP_BAR_STYLES[appBar][1] },
    button: solidParts(accents.button),
    card: { color: CARD_STYLES[cards].color, border: CARD_STYLES[cards].border },
    control: solidParts(accents.control),
    fab: containerParts(accents.fab),
    navigation: containerParts(accents.navigation),
  };
}
