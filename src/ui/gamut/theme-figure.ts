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

/** The curves have a point every `toneStep` tones. */
export function figureOf(theme: Theme, scheme: Scheme, toneStep = 2): Figure {
  const palettes = theme.palettes.filter(({ modes }) => modes.includes(scheme.mode));
  const tones = palettes.flatMap(({ id, label, stops }) =>
    stops
      .filter(({ standard, tone }) => standard && tone > 0 && tone < 100)
      .map((stop): Mark => {
        const [names, text] = [[`${label} ${stop.name}`], wideCssColor(stop)];
        return { kind: 'tone', names, text, linear: linearOf(stop), paletteId: id };
      }),
  );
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
      colors: rampPath(palette.ramp, toneStep).map(({ linear }) => linear),
    })),
    marks: [...tones, ...roleMarks(theme, scheme), ...seeds],
  };
}
