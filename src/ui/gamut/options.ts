import { GAMUT_LABELS, GAMUTS } from '../../color/solid/gamuts.ts';
import { SPACES } from '../../color/solid/spaces.ts';
import { keysOf } from '../../lib/records.ts';

export const GAMUT_OPTIONS = GAMUTS.map((value) => ({ value, label: GAMUT_LABELS[value] }));

export const SPACE_OPTIONS = keysOf(SPACES).map((value) => ({ value, label: SPACES[value].label }));

/** How the charts tell the edges of the gamuts apart. */
export const EDGE_DASHES = { srgb: undefined, p3: '5 3', rec2020: '1.5 3' };
