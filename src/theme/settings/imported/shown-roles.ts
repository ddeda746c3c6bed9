import { chartRoles, MOST_CHART_COLORS, STATUSES } from '../../roles.ts';
import { SLOT_ROLES } from '../kept-roles.ts';
import type { KeptLibrary } from '../kept.ts';

/** Roles that the previews paint and that no slot stands for in the export, each with its slot. */
const SHOWN_AS: Record<KeptLibrary, Record<string, string>> = {
  shadcn: {
    surface: 'card',
    surfaceBright: 'card',
    dialog: 'popover',
    surfaceContainerLow: 'sidebar',
    surfaceContainer: 'muted',
    secondary: 'secondary',
    onSecondary: 'secondary-foreground',
    tertiary: 'accent',
    ...Object.fromEntries(STATUSES.map((status) => [status, status])),
    ...Object.fromEntries(
      chartRoles(MOST_CHART_COLORS).map((role, at) => [role, `chart-${at + 1}`]),
    ),
  },
  daisyui: { dialog: 'base-100', outlineVariant: 'base-300' },
  bootstrap: { surface: 'panel-bg', surfaceBright: 'panel-bg', dialog: 'menu-bg' },
};

/** The slot that each role shows. Of several slots with one role, the first leads. */
export const slotsByRole = (library: KeptLibrary): Map<string, string> =>
  new Map([
    ...Object.entries(SLOT_ROLES[library])
      .map(([slot, role]) => [role, slot] as const)
      .toReversed(),
    ...Object.entries(SHOWN_AS[library]),
  ]);

export const isSurfaceRole = (role: string): boolean => /^(?:surface|dialog|background)/.test(role);
export const isGreyRole = (role: string): boolean =>
  isSurfaceRole(role) || /^(?:onSurface|outline|inverse(?:On)?Surface)/.test(role);
