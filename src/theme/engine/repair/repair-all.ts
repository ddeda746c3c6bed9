import { buildTheme } from '../build.ts';
import { SCHEME_IDS, SCHEMES, type Mode } from '../../roles.ts';
import { pinsKey } from '../../settings/pins.ts';
import type { Theme } from '../../types.ts';
import { repairFailure, type Repaired } from './repair.ts';

function firstRepair(theme: Theme): Repaired | null {
  for (const failure of theme.failures) {
    const repaired = repairFailure(theme, failure);
    if (repaired) return repaired;
  }
  return null;
}

/** The last resort, for pins so entangled that no failure can be repaired alone. */
function withoutPins(theme: Theme, mode: Mode): Repaired {
  const settings = { ...theme.settings };
  for (const id of SCHEME_IDS) if (SCHEMES[id].mode === mode) settings[pinsKey(id)] = [];
  return { theme: buildTheme(settings), summary: `Removes every pin of the ${mode} schemes.` };
}

/** Repairs until nothing fails. The guard goes first: unlike a pin, it follows later edits. */
export function repairAll(start: Theme): { theme: Theme; steps: string[] } {
  let theme = start;
  const steps: string[] = [];
  const take = (repaired: Repaired) => {
    theme = repaired.theme;
    steps.push(repaired.summary);
  };
  if (!theme.settings.guard) {
    const guarded = buildTheme({ ...theme.settings, guard: true });
    if (guarded.failures.length < theme.failures.length) {
      take({ theme: guarded, summary: 'Turns the contrast guard on.' });
    }
  }
  const cleared = new Set<Mode>();
  // Each repair leaves fewer failures, and each mode is cleared at most once, so this ends.
  for (let [failure] = theme.failures; failure; [failure] = theme.failures) {
    const repaired = firstRepair(theme);
    const { mode } = SCHEMES[failure.scheme];
    if (!repaired && cleared.has(mode)) break;
    if (!repaired) cleared.add(mode);
    take(repaired ?? withoutPins(theme, mode));
  }
  return { theme, steps };
}
