import { contrastRatio, inkOn } from '../../../../color/contrast.ts';
import { kebabCase } from '../../../../lib/casing.ts';
import { roleIn } from '../../../../theme/lookup.ts';
import { contrastPairs } from '../../../../theme/contrast/pairs.ts';
import {
  BRAND_ACCENTS,
  DIM_ROLES,
  fixedRoles,
  SCHEMES,
  SURFACES,
} from '../../../../theme/roles.ts';
import type { Scheme, Theme } from '../../../../theme/types.ts';
import { moved, shape, stacked, text, wrapped, type Part } from './parts.ts';
import { roleNames } from '../swatch-groups.ts';
import { SCHEME_NAMES } from '../../writing/contents.ts';

const PADDING = 20;
const TITLE_HEIGHT = 32;
const CELL_HEIGHT = 60;
const GAP = 4;
export const LABEL_SIZE = 11;

/** A family's first roles: the fill, the container, their labels and its text. Its states follow. */
const MAIN_ROLES = 5;

/** The roles in rows, and the rows in sections. */
function sectionsOf(theme: Theme): string[][][] {
  const familySections = (isAccent: boolean) =>
    theme.families
      .filter(({ kind }) => (kind === 'accent') === isAccent)
      .map(({ roles }) =>
        [roles.slice(0, MAIN_ROLES), roles.slice(MAIN_ROLES)].filter((row) => row.length > 0),
      );
  const dims = DIM_ROLES.filter((role) => role in theme.schemes.light.roles);
  return [
    ...familySections(true),
    [...BRAND_ACCENTS.map((id) => [...fixedRoles(id)]), ...(dims.length > 0 ? [dims] : [])],
    [
      [...SURFACES.slice(0, 3), 'background', 'dialog'],
      SURFACES.slice(3),
      ['onSurface', 'onSurfaceVariant', 'onBackground', 'outline', 'outlineVariant'],
      ['inverseSurface', 'inverseOnSurface', 'inversePrimary', 'surfaceVariant', 'surfaceTint'],
      ['shadow', 'scrim'],
    ],
    ...familySections(false),
    theme.charts.length > 6 ? [theme.charts.slice(0, 6), theme.charts.slice(6)] : [theme.charts],
  ];
}

/** A scheme's roles on its own surface, each labelled in its partner's colour. */
export function schemePanel(theme: Theme, scheme: Scheme, width: number): Part {
  const { roles } = scheme;
  const names = roleNames(theme);
  const pairs = contrastPairs(theme.families, scheme);
  const inkFor = (role: string) => {
    const color = roleIn(roles, role);
    const pair = pairs.find((each) => each.background === role || each.foreground === role);
    const partner =
      pair && roleIn(roles, pair.background === role ? pair.foreground : pair.background);
    return partner && contrastRatio(color, partner) >= 4.5 ? partner.hex : inkOn(color.hex);
  };
  const ink = inkFor('surface');
  const edge = { stroke: ink, 'stroke-opacity': 0.14 };

  const row = (ids: string[]): Part => {
    const step = (width - 2 * PADDING + GAP) / ids.length;
    const lines = ids.map((role, index) => {
      const { hex } = roleIn(roles, role);
      const name = names[role] ?? role;
      const cell = [
        text(name, {}, 'title'),
        shape('rect', { width: step - GAP, height: CELL_HEIGHT, rx: 6, fill: hex, ...edge }),
        wrapped(name, (step - GAP - 16) / LABEL_SIZE).map((line, at) =>
          text(line, { x: 8, y: 17 + at * 13, 'font-weight': 500 }),
        ),
        text(hex, { x: 8, y: CELL_HEIGHT - 9 }),
      ];
      const id = `${SCHEME_NAMES[scheme.id]}_${kebabCase(role)}`;
      return moved(index * step, 0, cell, { id, fill: inkFor(role) });
    });
    return { height: CELL_HEIGHT, lines };
  };

  const grid = stacked(
    sectionsOf(theme).map((rows) => stacked(rows.map(row), GAP)),
    16,
  );
  const height = grid.height + TITLE_HEIGHT + 2 * PADDING;
  const title = { x: PADDING, y: PADDING + 15, fill: ink, 'font-size': 16, 'font-weight': 600 };
  return {
    height,
    lines: [
      shape('rect', { width, height, rx: 14, fill: roles.surface.hex, ...edge }),
      text(SCHEMES[scheme.id].label, title),
      moved(PADDING, PADDING + TITLE_HEIGHT, grid.lines),
    ],
  };
}
