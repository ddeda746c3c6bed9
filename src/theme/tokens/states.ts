import { round } from '../../color/math.ts';
import { keysOf, recordOf } from '../../lib/records.ts';

/** How much of its text's colour Material lays over a control in each state. */
const MATERIAL_OPACITIES = { hover: 0.08, focus: 0.12, pressed: 0.12, dragged: 0.16 };

export const STATES = keysOf(MATERIAL_OPACITIES);

export type StateOpacities = typeof MATERIAL_OPACITIES;

export const buildStateOpacities = (strength: number): StateOpacities =>
  recordOf(STATES, (state) => round(MATERIAL_OPACITIES[state] * strength, 3));
