import { create } from 'zustand';
import type { DiagramId } from '../../color/chromaticity/diagrams.ts';
import type { CutKind } from '../../color/solid/cut.ts';
import type { Gamut } from '../../color/solid/gamuts.ts';
import type { SpaceId } from '../../color/solid/spaces.ts';
import { keepPerWork } from '../../state/per-work.ts';

/** How the view is set up. It outlasts a visit to another view, and is no part of the theme. */
interface GamutState {
  /** Null follows the theme. */
  space: SpaceId | null;
  gamut: Gamut;
  paletteId: string;
  steps: number;
  cut: CutKind;
  /** Null follows the chosen palette. */
  cutHue: number | null;
  cutTone: number;
  diagram: DiagramId;
  reportGamut: Gamut;
}

export const useGamut = create<GamutState>(() => ({
  space: null,
  gamut: 'p3',
  paletteId: 'primary',
  steps: 35,
  cut: 'none',
  cutHue: null,
  cutTone: 60,
  diagram: 'xy',
  reportGamut: 'srgb',
}));

keepPerWork(useGamut, ['paletteId', 'cutHue', 'space']);

export const setGamut = (change: Partial<GamutState>): void => useGamut.setState(change);

export const choosePalette = (paletteId: string): void => setGamut({ paletteId, cutHue: null });
