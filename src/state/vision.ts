import { create } from 'zustand';
import type { Deficiency } from '../color/vision-simulation.ts';

export type Simulated = Deficiency | 'none';

interface VisionState {
  simulated: Simulated;
  /** From 0.1 to 1. */
  severity: number;
}

/** Never stored or shared: nobody should open a theme and see it filtered without knowing. */
export const useVision = create<VisionState>(() => ({ simulated: 'none', severity: 1 }));

export const setVision = (change: Partial<VisionState>): void => useVision.setState(change);
