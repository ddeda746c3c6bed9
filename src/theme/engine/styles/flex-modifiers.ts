import { ACCENTS, BRAND_ACCENTS, familyRoles, fixedRoles, type MaterialRole } from '../../roles.ts';
import type { Modifier } from '../../settings/styles.ts';

export type Tones = Record<MaterialRole, number>;

const opposite = (tone: number) => (tone <= 60 ? 100 : 0);

/** FlexSeedScheme's modifiers, as edits to a table of tones. `grey-surfaces` edits palettes. */
export const TONE_MODIFIERS: Partial<Record<Modifier, (tones: Tones) => void>> = {
  'contrast-fixed': (tones) => {
    for (const [fixed, fixedDim, onFixed, onFixedVariant] of BRAND_ACCENTS.map(fixedRoles)) {
      tones[fixed] = 92;
      tones[fixedDim] = 84;
      tones[onFixed] = 6;
      tones[onFixedVariant] = 12;
    }
  },
  'bw-on-accents': (tones) => {
    for (const [main, onMain, container, onContainer] of ACCENTS.map(familyRoles)) {
      tones[onMain] = opposite(tones[main]);
      tones[onContainer] = opposite(tones[container]);
    }
    for (const [fixed, fixedDim, onFixed, onFixedVariant] of BRAND_ACCENTS.map(fixedRoles)) {
      tones[onFixed] = opposite(tones[fixed]);
      tones[onFixedVariant] = opposite(tones[fixedDim]);
    }
  },
  'bw-on-surfaces': (tones) => {
    tones.onSurface = opposite(tones.surface);
    tones.onSurfaceVariant = opposite(tones.surface);
    tones.inverseOnSurface = opposite(tones.inverseSurface);
  },
  'bw-surface': (tones) => {
    tones.surface = 100 - opposite(tones.surface);
  },
  'soft-on-container': (tones) => {
    if (tones.onPrimaryContainer > 60) return;
    for (const [, , , onContainer] of ACCENTS.map(familyRoles)) {
      if (tones[onContainer] === 10) tones[onContainer] = 30;
    }
  },
};
