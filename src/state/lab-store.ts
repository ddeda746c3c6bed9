// What each Lab tool is set to. It outlives the view, and none of it is part of the theme.
import { create } from 'zustand';
import type { VariationSpace } from '../color/adjust.ts';
import type { Gradient } from '../color/gradient.ts';
import type { HarmonyChoice } from '../color/harmony.ts';
import type { NamedColor, NameListId } from '../color/names/lists.ts';
import type { MoodId } from '../color/palette/generate.ts';
import type { SortOrder } from '../color/palette/sort.ts';
import type { RgbGamut } from '../color/rgb.ts';
import type { Metric } from '../color/scales/by-contrast.ts';
import type { Guarantee } from '../color/scales/guaranteed.ts';
import type { Side } from '../color/scales/reach.ts';
import type { TailwindOptions } from '../color/scales/tailwind.ts';
import { keepPerWork } from './per-work.ts';

/**
 * A hook that gives a tool's state and a way to change part of it. The fields in `perWork` start
 * from the theme, so they start again when another theme is opened.
 */
function toolState<State extends object>(initial: State, perWork: (keyof State)[] = []) {
  const useStore = create<State>(() => initial);
  keepPerWork(useStore, perWork);
  const set = (change: Partial<State>): void => useStore.setState(change);
  return Object.assign(() => [useStore(), set] as const, { set });
}

/** A colour's text, or null to follow the theme's primary seed. */
type Base = string | null;

export type ToolId = 'harmony' | 'scales' | 'gradients' | 'inspector' | 'generate' | 'tidy';

export const useTool = create<{ tool: ToolId }>(() => ({ tool: 'harmony' }));

export const useHarmony = toolState<
  HarmonyChoice & {
    base: Base;
    mixing: VariationSpace;
    /** The index of the colour whose tints are shown. */
    varied: number;
  }
>(
  {
    base: null,
    kind: 'split',
    wheel: 'oklch',
    angle: null,
    turn: 0,
    mixing: 'oklab',
    varied: 0,
  },
  ['base', 'turn'],
);

export type ScaleKind = 'tailwind' | 'contrast' | 'guaranteed';

export const useScales = toolState<{ kind: ScaleKind; seed: Base; name: string }>(
  {
    kind: 'tailwind',
    seed: null,
    name: '',
  },
  ['seed', 'name'],
);

/** Only what differs from the defaults. */
export const useTailwindScale = toolState<{ changed: Partial<TailwindOptions> }>({ changed: {} });

export const useContrastScale = toolState<{
  metric: Metric;
  targets: Record<Metric, number[]>;
  background: string;
  side: Side | null;
}>({
  metric: 'wcag',
  targets: { wcag: [1.25, 1.5, 2, 3, 4.5, 7, 10, 15], apca: [15, 30, 45, 60, 75, 90] },
  background: '#ffffff',
  side: null,
});

export const useGuarantee = toolState<Guarantee>({ count: 11, distance: 500, ratio: 4.5 });

/** Until they are edited, the stops follow the primary seed. */
export const useGradient = toolState<
  Omit<Gradient, 'stops'> & { stops: Gradient['stops'] | null; name: string }
>({ angle: 90, space: 'oklch', hue: 'shorter', easing: 'linear', stops: null, name: '' }, [
  'stops',
  'name',
]);

export const useInspector = toolState<{
  color: Base;
  target: RgbGamut;
  amount: number;
  other: string;
  mix: number;
  mixSpace: Gradient['space'];
  list: NameListId;
  query: string;
}>(
  {
    color: null,
    target: 'srgb',
    amount: 25,
    other: '#ffcd17',
    mix: 50,
    mixSpace: 'oklab',
    list: 'css',
    query: '',
  },
  ['color'],
);

export const useGenerator = toolState<{
  mood: MoodId;
  count: number;
  number: number;
  base: Base;
  locked: Record<number, string>;
  /** The locks as of the last shuffle. The palette uses these, so that locking changes no colour. */
  applied: Record<number, string>;
  texts: string;
}>(
  {
    mood: 'happy',
    count: 6,
    number: 1,
    base: null,
    locked: {},
    applied: {},
    texts: 'Design\nEngineering\nMarketing\nSupport',
  },
  ['base'],
);

export const useTidy = toolState<{
  /** Null for the colours of the theme. */
  text: string | null;
  /** Null keeps them all. */
  keep: number | null;
  order: SortOrder | 'given';
  snap: NameListId | 'imported' | 'none';
  imported: NamedColor[];
}>({ text: null, keep: null, order: 'hue', snap: 'none', imported: [] });

export interface LabColor {
  /** Any text that `parseColor` reads. */
  color: string;
  /** The name that it gets as a custom colour. */
  name?: string;
}

/** A swatch is selected by its id, and reports its colour for as long as it is on screen. */
export const useSelection = create<{
  id: string | null;
  selected: LabColor | null;
  /** The open tool's main colour, which stands in while no swatch is selected. */
  main: LabColor | null;
}>(() => ({ id: null, selected: null, main: null }));

export function inspect(color: string): void {
  useInspector.set({ color });
  useSelection.setState({ id: null });
  useTool.setState({ tool: 'inspector' });
}
