import { sentenceCase } from '../../lib/casing.ts';
import type { Identified } from '../identifiers.ts';
import {
  ACCENTS,
  chartRoles,
  familyRoles,
  MATERIAL_ROLES,
  DIM_ROLES,
  stateRoles,
  STATUSES,
  textRole,
} from '../roles.ts';
import type { CustomColor } from '../settings/custom-colors.ts';
import type { Family } from '../types.ts';

export function familiesOf(custom: readonly Identified<CustomColor>[]): Family[] {
  const heads: Omit<Family, 'roles'>[] = [
    ...ACCENTS.map((id) => ({ id, label: sentenceCase(id), kind: 'accent' as const })),
    ...STATUSES.map((id) => ({ id, label: sentenceCase(id), kind: 'status' as const })),
  ];
  for (const { id, name } of custom) {
    if (heads.some((family) => family.id === id)) continue;
    heads.push({ id, label: name.trim() || sentenceCase(id), kind: 'custom' });
  }
  const taken = new Set<string>(custom.flatMap(({ id }) => familyRoles(id)));
  return heads.map((head) => ({
    ...head,
    roles: [
      ...familyRoles(head.id),
      textRole(head.id),
      ...stateRoles(head.id).filter((role) => !taken.has(role)),
    ],
  }));
}

/** Every role that a theme may have, in the order in which its schemes list them. */
export const roleOrder = (families: readonly Family[], charts: number): string[] => [
  ...new Set([
    ...MATERIAL_ROLES,
    ...DIM_ROLES,
    'dialog',
    ...families.flatMap(({ roles }) => roles),
    ...chartRoles(charts),
  ]),
];
