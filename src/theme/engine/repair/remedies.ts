import { swatchOf, type Swatch } from '../../../color/rgb.ts';
import { buildTheme } from '../build.ts';
import { roleIn } from '../../lookup.ts';
import type { SchemeId } from '../../roles.ts';
import type { ThemeSettings } from '../../settings/schema.ts';
import type { Failure, Theme } from '../../types.ts';
import { repairAll } from './repair-all.ts';
import { differences, movesExactColor, repairFailure } from './repair.ts';
import { failureKey, measure } from '../../contrast/report.ts';

/** A repair, with what a rebuild of the theme showed it to do. */
export interface Remedy {
  settings: ThemeSettings;
  steps: string[];
  changes: { scheme: SchemeId; role: string; from: Swatch; to: Swatch }[];
  movesExactColor: boolean;
  failuresLeft: number;
}

export interface PairRemedy extends Remedy {
  after: { foreground: Swatch; background: Swatch; ratio: number };
}

function remedyOf(before: Theme, after: Theme, steps: string[]): Remedy {
  const changes = differences(before, after);
  return {
    settings: after.settings,
    steps,
    changes,
    movesExactColor: changes.some((change) => movesExactColor(before, change)),
    failuresLeft: after.failures.length,
  };
}

export function proposeRepair(settings: ThemeSettings, wanted: Failure): PairRemedy | null {
  const theme = buildTheme(settings);
  const failure = theme.failures.find((f) => failureKey(theme, f) === failureKey(theme, wanted));
  const repaired = failure && repairFailure(theme, failure);
  if (!repaired) return null;
  const scheme = repaired.theme.schemes[failure.scheme];
  const after = {
    foreground: swatchOf(roleIn(scheme.roles, failure.foreground)),
    background: swatchOf(roleIn(scheme.roles, failure.background)),
    ratio: measure(scheme, failure).ratio,
  };
  return { ...remedyOf(theme, repaired.theme, [repaired.summary]), after };
}

export function proposeRepairAll(settings: ThemeSettings): Remedy {
  const before = buildTheme(settings);
  const { theme, steps } = repairAll(before);
  return remedyOf(before, theme, steps);
}
