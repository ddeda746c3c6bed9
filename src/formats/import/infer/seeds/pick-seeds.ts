// Seeds for files that only hold colours: by what the names say, and else by what the colours are.
import { hueDistance } from '../../../../color/math.ts';
import { oklchOf } from '../../../../color/oklab.ts';
import { SCHEMES } from '../../../../theme/roles.ts';
import type { SeedSlot } from '../../catalog.ts';
import type { FoundColor } from '../../findings.ts';
import { wordsOf } from '../../names.ts';

/** The words that name a seed, the surest first. */
const MEANINGS: Partial<Record<SeedSlot, string[]>> = {
  primary: ['primary', 'brand'],
  secondary: ['secondary'],
  tertiary: ['tertiary', 'accent'],
  error: ['error', 'destructive', 'danger', 'negative', 'critical'],
  success: ['success', 'positive'],
  warning: ['warning', 'notice', 'caution'],
  info: ['info', 'informative'],
  neutral: ['neutral', 'gray', 'grey', 'slate', 'zinc', 'stone'],
};

/** In a palette of every hue, these are the usual picks. */
const USUAL_HUES: Partial<Record<SeedSlot, string[]>> = {
  primary: ['blue', 'indigo'],
  error: ['red'],
  success: ['green'],
  warning: ['amber', 'yellow', 'orange'],
};

/** A colour for text, a state or a tint is seldom the brand's colour itself. */
const SIDE_WORDS = new Set(
  `on foreground fg text hover hovered pressed focus focused active disabled container inverse
  subtle muted tint fixed sidebar chart border light dark lighter darker`.split(/\s+/),
);
const SLOT_WORDS = new Set(Object.values(MEANINGS).flat());

/** In OKLCH chroma. Below it, a “secondary” is a quiet background or a text colour. */
const COLORFUL = 0.06;
const FAINT = 0.02;
const LONGEST_SHORT_LIST = 16;
const DISTINCT_HUE = 20;

function describe(color: FoundColor) {
  const [lightness, chroma, hue] = oklchOf(color);
  return { color, words: wordsOf(color.name), lightness, chroma, hue };
}
type Candidate = ReturnType<typeof describe>;

function bestOf(candidates: readonly Candidate[], cost: (candidate: Candidate) => number) {
  let best: { candidate?: Candidate; cost: number } = { cost: Infinity };
  for (const candidate of candidates) {
    const own = cost(candidate);
    if (own < best.cost) best = { candidate, cost: own };
  }
  return best.candidate;
}

/** The plainest name wins, and within a scale the middle step. */
function named(candidates: readonly Candidate[], wanted: readonly string[] = []) {
  return bestOf(candidates, ({ words, lightness, chroma }) => {
    const rank = wanted.findIndex((word) => words.includes(word));
    if (rank < 0) return Infinity;
    const rest = words.filter((word) => !wanted.includes(word));
    if (rest.some((word) => SLOT_WORDS.has(word))) return Infinity;
    const sides = rest.filter((word) => SIDE_WORDS.has(word)).length;
    const step = rest.find((word) => /^\d/.test(word));
    const offMiddle = step === '500' ? 0 : Math.abs(lightness - 0.6);
    return sides * 3 + rank + rest.length * 0.05 + (step ? 0.3 : 0) + offMiddle * 0.4 - chroma;
  });
}

export interface Picks {
  seeds: Partial<Record<SeedSlot, FoundColor>>;
  /** The file itself calls the primary its primary or brand colour. */
  isBrand: boolean;
}

export function pickSeeds(colors: readonly FoundColor[], isShadcn: boolean): Picks {
  const opaque = colors.filter(({ alpha }) => alpha === 1);
  const light = opaque.filter(({ scheme = 'light' }) => SCHEMES[scheme].mode === 'light');
  const all = (light.length > 0 ? light : opaque).map(describe);
  const colorful = all.filter(({ chroma }) => chroma >= COLORFUL);
  const greyish = all.filter(({ chroma }) => chroma < COLORFUL);
  const isShort = all.length <= LONGEST_SHORT_LIST;

  const brand = named(isShort ? all : colorful, MEANINGS.primary);
  const picks = new Map<SeedSlot, Candidate | undefined>([
    ['primary', isShadcn ? named(all, ['primary']) : (brand ?? named(all, MEANINGS.primary))],
  ]);
  const isBrand = picks.get('primary') !== undefined;
  for (const slot of ['secondary', 'tertiary', 'error', 'success', 'warning', 'info'] as const) {
    picks.set(slot, named(colorful, MEANINGS[slot]));
  }
  // Material's tertiary can be as faint as another system's grey.
  const tertiary = all.find(({ words, chroma }) => words.join() === 'tertiary' && chroma > FAINT);
  if (tertiary) picks.set('tertiary', tertiary);
  // shadcn's border shows its greys' tint about as strongly as a Material surface would.
  const border = greyish.find(({ words }) => words.join() === 'border');
  // A grey of the palette, and not a component's colour that happens to be called “slate”.
  const greys = greyish.filter(({ words }) => words.length <= 2 || /^\d/.test(words.at(-1) ?? ''));
  picks.set('neutral', isShadcn ? border : named(greys, MEANINGS.neutral));

  const isFree = (candidate: Candidate) => ![...picks.values()].includes(candidate);
  const fill = (slot: SeedSlot, find: () => Candidate | undefined) =>
    picks.set(slot, picks.get(slot) ?? find());
  if (isShort && !isShadcn) {
    // In a short list, people put what matters first.
    const isDistinct = ({ hue }: Candidate) =>
      [picks.get('primary'), picks.get('secondary')].every(
        (other) => !other || hueDistance(hue, other.hue) >= DISTINCT_HUE,
      );
    const next = () => colorful.find((candidate) => isFree(candidate) && isDistinct(candidate));
    for (const slot of ['primary', 'secondary', 'tertiary'] as const) fill(slot, next);
  } else {
    for (const slot of ['primary', 'error', 'success', 'warning'] as const) {
      fill(slot, () => named(colorful, USUAL_HUES[slot]));
    }
  }
  fill('primary', () => bestOf(all, ({ chroma }) => -chroma));

  const seeds: Picks['seeds'] = {};
  for (const [slot, candidate] of picks) if (candidate) seeds[slot] = candidate.color;
  return { seeds, isBrand };
}
