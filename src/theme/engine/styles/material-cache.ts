// The only adaptation of Google's library. It changes no result: it stops the library from
// rebuilding its rule objects and from solving the same colour thousands of times in one theme.
import {
  Cam16,
  DynamicColor,
  Hct,
  MaterialDynamicColors,
  TonalPalette,
  type DynamicScheme,
} from '@material/material-color-utilities';
import { entryOf, memoOfThree, newMap } from '../../../lib/memo.ts';

/** About ten themes' worth, and under 2 MB. The cache outlives a build, because most edits leave most colours as they were. */
const MOST_SOLVED = 6000;

/** Other users of the library in the same page get `Hct` objects of their own, as they expect. */
let isBuilding = false;

/** An `Hct` measures its own hue and chroma when it is made, though most are wanted only as RGB. */
class UnmeasuredHct {
  #measured: Hct | undefined;
  readonly #argb: number;

  constructor(argb: number) {
    this.#argb = argb;
  }

  toInt(): number {
    return this.#argb;
  }

  get #hct(): Hct {
    return (this.#measured ??= Hct.fromInt(this.#argb));
  }

  get hue(): number {
    return this.#hct.hue;
  }

  get chroma(): number {
    return this.#hct.chroma;
  }

  get tone(): number {
    return this.#hct.tone;
  }
}

function cacheSolves(): void {
  const [solve, measure] = [Hct.from, Cam16.fromInt];
  // The library does not export its solver, so the measuring is switched off around `Hct.from`.
  const anyMeasurement = measure(0);
  let isSolving = false;
  Cam16.fromInt = (argb) => (isSolving ? anyMeasurement : measure(argb));
  const cached = memoOfThree((hue, chroma, tone) => {
    isSolving = true;
    const argb = solve(hue, chroma, tone).toInt();
    isSolving = false;
    return new UnmeasuredHct(argb) as unknown as Hct;
  }, MOST_SOLVED);
  Hct.from = (hue, chroma, tone) => (isBuilding ? cached : solve)(hue, chroma, tone);
}

/** Each of the library's rule methods builds its role, and all that it refers to, anew. */
function keepRules(): void {
  const rules: Record<string, unknown> = Reflect.get(MaterialDynamicColors, 'colorSpec');
  for (const name of Object.getOwnPropertyNames(MaterialDynamicColors.prototype)) {
    const method = rules[name];
    if (name === 'constructor' || typeof method !== 'function' || method.length > 0) continue;
    let rule: unknown;
    rules[name] = () => (rule ??= method.call(rules));
  }
}

/** Weakly keyed, so that a scheme's tones go when the scheme does. */
function cacheTones(): void {
  const tones = new WeakMap<DynamicScheme, Map<DynamicColor, number>>();
  const resolve = DynamicColor.prototype.getTone;
  DynamicColor.prototype.getTone = function (scheme) {
    return entryOf(entryOf(tones, scheme, newMap), this, () => resolve.call(this, scheme));
  };
}

/** A palette searches for its key colour when it is made, though no role needs it. */
function deferKeyColors(): void {
  const create = TonalPalette.fromHueAndChroma;
  TonalPalette.fromHueAndChroma = (hue, chroma) =>
    Object.defineProperty(Reflect.construct(TonalPalette, [hue, chroma]), 'keyColor', {
      get: () => create(hue, chroma).keyColor,
    });
}

let adapted = false;

/** Runs synchronous work that must not change the `Hct` objects it is given: they are shared. */
export function withMaterialCache<Result>(work: () => Result): Result {
  if (!adapted) {
    adapted = true;
    cacheSolves();
    keepRules();
    cacheTones();
    deferKeyColors();
  }
  if (isBuilding) return work();
  isBuilding = true;
  try {
    return work();
  } finally {
    isBuilding = false;
  }
}
