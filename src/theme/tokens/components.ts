import { keysOf } from '../../lib/records.ts';
import { familyRoles, textRole, type BrandAccent } from '../roles.ts';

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

interface ComponentChoices {
  appBar: AppBarStyle;
  components: Partial<Record<ColoredComponent, BrandAccent>>;
}

/** The role behind each part of the components whose colour is a setting. */
export function componentRoles({ appBar, components }: ComponentChoices) {
  const accents = { ...COMPONENT_ACCENTS, ...components };
  const [button, onButton] = familyRoles(accents.button);
  const [control, onControl] = familyRoles(accents.control);
  const [, , fab, onFab] = familyRoles(accents.fab);
  const [, , navigation, onNavigation] = familyRoles(accents.navigation);
  return {
    appBar: { color: APP_BAR_STYLES[appBar][0], onColor: APP_BAR_STYLES[appBar][1] },
    button: { color: button, onColor: onButton, text: textRole(accents.button) },
    control: { color: control, onColor: onControl, text: textRole(accents.control) },
    fab: { color: fab, onColor: onFab },
    navigation: { color: navigation, onColor: onNavigation },
  };
}
