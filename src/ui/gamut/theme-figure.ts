// The theme as the charts draw it. All colours are linear sRGB, which may pass 0 and 1.
import type { Triple } from '../../color/math.ts';
import { wideCssColor } from '../../color/notation.ts';
import { linearOfText } from '../../color/solid/color-text.ts';
import { linearOf } from '../../color/solid/gamuts.ts';
import { roleLabel } from '../../theme/lookup.ts';
import { seedOfPalette } from '../../theme/settings/palette-seeds.ts';
import { rampPath } from '../../theme/ramp-path.ts';
import type { Palette, Scheme, Theme } from '../../theme/types.ts';

export interface Mark {
  kind: 'role' | 'seed' | 'tone' | 'point';
  /** Roles of one colour share a mark. */
  names: string[];
  /** The colour as CSS text. */
  text: string;
  linear: Triple;
  paletteId: string | null;
  /** Written beside the mark. */
  label?: string;
}

export interface PaletteCurve {
  palette: Palette;
  colors: Triple[];
}

export interface Figure {
  curves: PaletteCurve[];
  /** In the order of drawing. */
  marks: Mark[];
  /** Made quickly, for a step of a drag. */
  isRough: boolean;
}

function roleMarks(theme: Theme, scheme: Scheme): Mark[] {
  const marks = new Map<string, Mark>();
  for (const [role, color] of Object.entries(scheme.roles)) {
    const text = wideCssColor(color);
    const name = roleLabel(theme, role);
    const mark = marks.get(text) ?? {
      kind: 'role',
      names: [],
      text,
      linear: linearOf(color),
      paletteId: color.palette,
    };
    mark.names.push(name);
    if (theme.families.some(({ id }) => id === role)) mark.label ??= name;
    marks.set(text, mark);
  }
  return [...marks.values()];
}

/** These are not drawn, but can be pointed at. */
const toneMarks = (palettes: Palette[]): Mark[] =>
  palettes.flatMap(({ id, label, stops }) =>
    stops
      .filter(({ standard, tone }) => standard && tone > 0 && tone < 100)
      .map((stop): Mark => {
        const [names, text] = [[`${label} ${stop.name}`], wideCssColor(stop)];
        return { kind: 'tone', names, text, linear: linearOf(stop), paletteId: id };
      }),
  );

/** While a drag moves, curves and edges have a point only every so many tones. */
export const ROUGH_TONE_STEP = 5;

export function figureOf(theme: Theme, scheme: Scheme, isRough = false): Figure {
  const palettes = theme.palettes.filter(({ modes }) => modes.includes(scheme.mode));
  const seeds = palettes.flatMap(({ id, label }): Mark[] => {
    const { text } = seedOfPalette(theme.settings, id, scheme.mode);
    if (text === null) return [];
    const name = `${label} seed`;
    const linear = linearOfText(text);
    return [{ kind: 'seed', names: [name], text, linear, paletteId: id, label: name }];
  });
  return {
    curves: palettes.map((palette) => ({
      palette,
      colors: rampPath(palette.ramp, isRough ? ROUGH_TONE_STEP : 2).map(({ linear }) => linear),
    })),
    marks: [...(isRough ? [] : toneMarks(palettes)), ...roleMarks(theme, scheme), ...seeds],
    isRough,
  };
}
