import type { ThemeSettings } from '../../../../theme/settings/schema.ts';
import { seedText, type Proposal } from '../../catalog.ts';
import type { Findings, OtherValue } from '../../findings.ts';
import { createNamer } from '../../list-colors.ts';
import type { FileTheme } from '../themes/choose.ts';
import { pickSeeds } from './pick-seeds.ts';
import { shapeAndType } from './shape-and-type.ts';

/** A change of seeds, from colours that are no theme of their own. Adds what it takes to `used`. */
export function seedsProposal(
  theme: FileTheme,
  findings: Findings,
  used: Set<OtherValue>,
): Proposal {
  const picks = pickSeeds(theme.candidates);
  const settings: Partial<ThemeSettings> = { style: 'brand', ...shapeAndType(theme.others, used) };
  const nameOf = createNamer(findings.colors);
  const takenFrom: Proposal['takenFrom'] = {};
  for (const [key, { candidate, isGuess }] of picks) {
    settings[key] = seedText(candidate.color);
    takenFrom[key] = { name: nameOf(candidate.color), isGuess };
  }
  // The Brand style keeps every seed exactly. This keeps a named brand so in the other styles too.
  if (takenFrom.primary?.isGuess === false) settings.exact = true;
  return { kind: 'seeds', settings, pins: {}, pinCount: 0, takenFrom };
}
