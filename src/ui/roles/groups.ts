import { isOneOf } from '../../lib/records.ts';
import {
  ACCENTS,
  BRAND_ACCENTS,
  familyRoles,
  fixedRoles,
  stateRoles,
  textRole,
} from '../../theme/roles.ts';
import type { Theme } from '../../theme/types.ts';

export interface RoleGroup {
  title: string;
  /** Each column is drawn as one stack of swatches. */
  columns: (readonly string[])[];
}

/** Every role, arranged as on Material's scheme sheet. */
export function roleGroups(theme: Theme): RoleGroup[] {
  const { roles } = theme.schemes.light;
  const familyColumn = (id: string) => [...familyRoles(id), textRole(id)];
  const dimRole = (id: string) => (`${id}Dim` in roles ? [`${id}Dim`] : []);
  const extras = theme.families.filter(({ kind }) => kind !== 'accent');
  return [
    { title: 'Accents', columns: ACCENTS.map((id) => [...familyColumn(id), ...dimRole(id)]) },
    {
      title: 'Surfaces',
      columns: [
        ['surfaceDim', 'surface', 'surfaceBright', 'surfaceVariant', 'dialog'],
        ['Lowest', 'Low', '', 'High', 'Highest'].map((step) => `surfaceContainer${step}`),
        ['onSurface', 'onSurfaceVariant', 'outline', 'outlineVariant', 'surfaceTint'],
        ['background', 'onBackground', 'inverseSurface', 'inverseOnSurface', 'inversePrimary'],
      ],
    },
    {
      title: 'Fixed in both modes',
      columns: [...BRAND_ACCENTS.map(fixedRoles), ['shadow', 'scrim']],
    },
    { title: 'Status and custom', columns: extras.map(({ id }) => familyColumn(id)) },
    {
      title: 'Hovered, pressed and edges',
      columns: theme.families.map(({ id, roles }) =>
        roles.filter((role) => isOneOf(stateRoles(id), role)),
      ),
    },
    { title: 'Charts', columns: theme.charts.map((role) => [role]) },
  ];
}
