import { formatRatio } from '../../color/contrast.ts';
import { round } from '../../color/math.ts';
import { roleLabel } from '../lookup.ts';
import type { Failure, Repair, Theme } from '../types.ts';

const CAUSES: Record<Failure['cause'], string> = {
  'guard-off': 'The contrast guard is off.',
  'pins-clash': 'Both are pinned or kept exactly, so the guard left them.',
  pinned: 'A pin leaves the guard no tone that passes.',
};

export const explainFailure = (failure: Failure): string => CAUSES[failure.cause];

export function explainRepair(theme: Theme, repair: Repair): string {
  const { from, to, ratio, target, against, yielded } = repair;
  const move = `from tone ${round(from.tone, 1)} to ${round(to.tone, 1)}`;
  const reason = `it had ${formatRatio(ratio)} with ${roleLabel(theme, against)} and needs ${target}:1`;
  return `${yielded ? 'The pin gave way' : 'Moved'} ${move}, because ${reason}.`;
}
