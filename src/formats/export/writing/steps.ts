import type { Swatch } from '../../../color/rgb.ts';
import { kebabCase } from '../../../lib/casing.ts';
import { recordOf } from '../../../lib/records.ts';
import { MODES, type Mode } from '../../../theme/roles.ts';
import { STEP_USES, stepScales } from '../../../theme/steps/scales.ts';
import type { Theme } from '../../../theme/types.ts';
import { alphaColorFromHex, hexWithAlpha, type AlphaColor } from './translucent.ts';

export interface NamedStep extends AlphaColor {
  /** `9`, or `a9` for the translucent twin. */
  name: string;
  use: string;
}

/** Each colour's steps, under its id in kebab case. */
export type StepTable = Record<string, NamedStep[]>;

/** The twelve steps and then their twins, in each mode. The tables are empty unless wanted. */
export function stepTables(theme: Theme, isWanted: boolean): Record<Mode, StepTable> {
  const scales = isWanted ? stepScales(theme) : [];
  const named = (prefix: string, colors: AlphaColor[]) =>
    colors.map((color, index) => ({
      ...color,
      name: `${prefix}${index + 1}`,
      use: STEP_USES[index] ?? '',
    }));
  return recordOf(MODES, (mode) =>
    Object.fromEntries(
      scales.map(({ id, [mode]: steps }) => [
        kebabCase(id),
        [
          ...named('', steps),
          ...named(
            'a',
            steps.map(({ translucent }) => alphaColorFromHex(translucent)),
          ),
        ],
      ]),
    ),
  );
}

/** A twin is hex in every notation, because it is exact only in whole bytes. */
export const stepText = (step: AlphaColor, print: (color: Swatch) => string): string =>
  step.opacity === undefined ? print(step) : hexWithAlpha(step);
