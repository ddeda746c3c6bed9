import { quote } from '../../../lib/messages.ts';
import { ACCENTS } from '../../../theme/roles.ts';
import { darkSeedKey, type ThemeSettings } from '../../../theme/settings/schema.ts';
import { COLOR_KEYS, type Imported, type Proposal } from '../catalog.ts';
import type { Findings, OtherValue } from '../findings.ts';
import { libraryTheme } from './library/library-theme.ts';
import { materialTheme } from './material/material-theme.ts';
import { ownTheme } from './own/own-theme.ts';
import { seedsProposal } from './seeds/proposal.ts';
import { chooseTheme } from './themes/choose.ts';

/** Pages and greys belong to a look, and not to a brand. */
const BRAND_KEYS = COLOR_KEYS.filter((key) => !/Page|neutral/i.test(key));

/** The seeds of a whole theme, as a change to any other. */
function brandColorsOf({ settings, takenFrom }: Proposal): Proposal {
  const keys = BRAND_KEYS.filter((key) => settings[key]);
  const seeds: Partial<ThemeSettings> = {};
  for (const key of keys) seeds[key] = settings[key] ?? undefined;
  // A dark seed equal to the light one is no choice of the brand's, so the style may adapt it.
  for (const id of ACCENTS) if (seeds[darkSeedKey(id)] === seeds[id]) delete seeds[darkSeedKey(id)];
  return {
    kind: 'seeds',
    settings: { style: 'brand', exact: true, ...seeds },
    pins: {},
    pinCount: 0,
    takenFrom,
  };
}

/**
 * What the findings stand for: one of Tonewright's themes, a theme with Material's roles, a
 * library's theme, or else seeds. Adds the values other than colours that it takes to `used`.
 */
export function inferTheme(
  findings: Findings,
  used: Set<OtherValue>,
  wanted?: string,
): Pick<Imported, 'proposal' | 'brandOnly' | 'themes' | 'chosenTheme'> {
  const [own] = findings.embedded;
  const whole = own ? ownTheme(own, findings) : materialTheme(findings);
  if (whole) {
    if (wanted !== undefined)
      throw new Error(`There is no theme ${quote(wanted)}: the files hold one theme.`);
    return { proposal: whole, brandOnly: own ? undefined : brandColorsOf(whole), themes: [] };
  }
  const { theme, offers, chosen } = chooseTheme(findings, wanted);
  // The other themes are offered, so their lengths and fonts are not worth listing as skipped.
  const otherNames = new Set(offers.flatMap(({ name }) => (name === chosen ? [] : name)));
  for (const other of findings.others) if (otherNames.has(other.theme ?? '')) used.add(other);
  const library = libraryTheme(theme, findings, used);
  const proposal = library ?? seedsProposal(theme, findings, used);
  return {
    proposal,
    brandOnly: library ? brandColorsOf(library) : undefined,
    themes: offers,
    chosenTheme: chosen,
  };
}
