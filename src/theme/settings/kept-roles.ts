import { familyRoles } from '../roles.ts';
import type { KeptLibrary } from './kept.ts';

/** Each library's name for a family of ours. */
export const DAISYUI_FAMILIES = {
  primary: 'primary',
  secondary: 'secondary',
  accent: 'tertiary',
  info: 'info',
  success: 'success',
  warning: 'warning',
  error: 'error',
};

export const BOOTSTRAP_FAMILIES = {
  primary: 'primary',
  secondary: 'secondary',
  success: 'success',
  info: 'info',
  warning: 'warning',
  danger: 'error',
};

/** A family's roles, in the order of `familyRoles`, under the names that these suffixes make. */
const familySlots = (families: Record<string, string>, suffixes: readonly string[]) =>
  Object.fromEntries(
    Object.entries(families).flatMap(([name, id]) =>
      familyRoles(id)
        .slice(0, suffixes.length)
        .map((role, index) => [name + suffixes[index], role]),
    ),
  );

/** The role that fills each of a library's own slots. Of several with one role, the first leads. */
export const SLOT_ROLES: Record<KeptLibrary, Record<string, string>> = {
  // Its `secondary`, `muted` and `accent` are quiet backgrounds, not brand hues.
  shadcn: {
    background: 'background',
    foreground: 'onSurface',
    card: 'surfaceContainerLow',
    'card-foreground': 'onSurface',
    popover: 'surfaceContainer',
    'popover-foreground': 'onSurface',
    primary: 'primary',
    'primary-foreground': 'onPrimary',
    secondary: 'secondaryContainer',
    'secondary-foreground': 'onSecondaryContainer',
    border: 'outlineVariant',
    input: 'outline',
    ring: 'primary',
    muted: 'surfaceContainerHigh',
    'muted-foreground': 'onSurfaceVariant',
    accent: 'surfaceContainerHighest',
    'accent-foreground': 'onSurface',
    destructive: 'error',
    'destructive-foreground': 'onError',
    sidebar: 'surfaceContainerLow',
    'sidebar-foreground': 'onSurface',
    'sidebar-primary': 'primary',
    'sidebar-primary-foreground': 'onPrimary',
    'sidebar-accent': 'secondaryContainer',
    'sidebar-accent-foreground': 'onSecondaryContainer',
    'sidebar-border': 'outlineVariant',
    'sidebar-ring': 'primary',
  },
  daisyui: {
    'base-100': 'background',
    'base-200': 'surfaceContainer',
    'base-300': 'surfaceContainerHighest',
    'base-content': 'onSurface',
    neutral: 'inverseSurface',
    'neutral-content': 'inverseOnSurface',
    ...familySlots(DAISYUI_FAMILIES, ['', '-content']),
  },
  bootstrap: {
    'body-bg': 'background',
    'body-color': 'onSurface',
    'secondary-bg': 'surfaceContainerHigh',
    'secondary-color': 'onSurfaceVariant',
    'tertiary-bg': 'surfaceContainerLow',
    'border-color': 'outlineVariant',
    ...familySlots(BOOTSTRAP_FAMILIES, ['', '-contrast', '-bg-subtle', '-text-emphasis']),
    'link-color': 'primaryText',
  },
};
