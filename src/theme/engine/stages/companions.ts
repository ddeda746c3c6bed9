// The roles that are made from others once those are settled: text, states and borders. They never
// move the roles that they come from.
import type { Swatch } from '../../../color/rgb.ts';
import { meets, type Need } from '../../contrast/nearest-tone.ts';
import { GRAPHIC_TARGET } from '../../contrast/pairs.ts';
import { roleIn } from '../../lookup.ts';
import { familyRoles, stateRoles, TEXT_BACKDROPS, textRole } from '../../roles.ts';
import type { Family } from '../../types.ts';
import { copyWith, nearestPassing, type Pigment, type Pigments } from './pigment.ts';
import { borderOf, containerHover, fillStates } from './states.ts';

export interface CompanionRequest {
  families: readonly Family[];
  target: number;
  /** The roles as the style made them, with any companions that it suggests. */
  styled: Pigments;
  isHeld(role: string): boolean;
}

export const companionsOf = ({ id, roles }: Family): string[] =>
  roles.slice(familyRoles(id).length);

export function withCompanions(pigments: Pigments, request: CompanionRequest): Pigments {
  const { families, target, styled, isHeld } = request;
  const colorOf = (role: string): Swatch => roleIn(pigments, role).color;
  const onSurfaces = TEXT_BACKDROPS.map((role) => ({ color: colorOf(role), target }));
  const onPage = ['surface', 'background'].map((role): Need => ({
    color: colorOf(role),
    target: GRAPHIC_TARGET,
  }));
  /** A suggestion no longer fits once the role that it was made for has changed. */
  const suggested = (role: string, source: string) => {
    const suggestion = styled[role];
    return suggestion?.origin === 'style' && pigments[source] === styled[source]
      ? suggestion
      : null;
  };

  const result = copyWith(pigments);
  for (const { id, roles } of families) {
    const set = (role: string, pigment: Pigment) => {
      if (isHeld(role) || !roles.includes(role)) return;
      result[role] = pigment.origin === 'companion' ? pigment : { ...pigment, origin: 'companion' };
    };
    const [, onFill, container, onContainer] = familyRoles(id);
    const [hover, pressed, tintHover, border] = stateRoles(id);
    const fill = roleIn(pigments, id);

    const text = meets(fill.color, onSurfaces) ? fill : (suggested(textRole(id), id) ?? fill);
    set(textRole(id), nearestPassing(text, onSurfaces) ?? text);

    const states = fillStates(fill, roleIn(pigments, onFill), target);
    set(hover, states.hover);
    set(pressed, states.pressed);
    set(border, borderOf(fill, roleIn(pigments, 'surface'), onPage));

    const label = roleIn(pigments, onContainer);
    const tint = suggested(tintHover, container);
    const isReadable = tint && meets(tint.color, [{ color: label.color, target }]);
    set(tintHover, isReadable ? tint : containerHover(roleIn(pigments, container), label, target));
  }
  return result;
}
