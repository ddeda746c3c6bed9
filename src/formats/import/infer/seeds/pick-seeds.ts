// Seeds for files that only hold colours: by what the names say, and else by what the colours are.
import { isOneOf } from '../../../../lib/records.ts';
import { ACCENTS, MODES } from '../../../../theme/roles.ts';
import { pageFault } from '../../../../theme/settings/page-field.ts';
import { darkSeedKey } from '../../../../theme/settings/schema.ts';
import { SEED_SLOTS, type ColorKey, type SeedSlot } from '../../catalog.ts';
import type { Candidate } from '../names/candidates.ts';
import { guessByLook } from './by-look.ts';
import { namesPrimary, pickByName, pickPage, type Pick } from './by-name.ts';
import { withMainSteps } from './main-steps.ts';

const LONGEST_ALIAS_CHAIN = 8;

/** The same token in dark mode, or else the dark value of a variable that it refers to. */
function darkTwin(seed: Candidate, light: readonly Candidate[], dark: readonly Candidate[]) {
  let link: Candidate | undefined = seed;
  for (let left = LONGEST_ALIAS_CHAIN; link && left > 0; left--) {
    const { stem, step, isVariant, color }: Candidate = link;
    const twin =
      dark.findLast((each) => each.color.name === color.name) ??
      dark.find(
        (each) =>
          stem !== '' && each.stem === stem && each.step === step && each.isVariant === isVariant,
      );
    if (twin) return twin;
    link = light.findLast((each) => each.color.name === color.aliasOf);
  }
  return undefined;
}

function pickInOneMode(candidates: readonly Candidate[]): Map<SeedSlot, Pick> {
  const mains = withMainSteps(candidates);
  const picks = new Map<SeedSlot, Pick>();
  const isNew = ({ color }: Candidate) =>
    [...picks.values()].every((pick) => pick.candidate.color.hex !== color.hex);
  for (const slot of SEED_SLOTS) {
    const isBrandPicked = picks.get('primary')?.candidate.family === 'accent';
    const open =
      slot === 'tertiary' && isBrandPicked
        ? mains.filter(({ family }) => family !== 'accent')
        : mains;
    const pick = pickByName(open, slot);
    // A status may be the brand's own colour, but a second accent that repeats it adds nothing.
    if (pick && (isNew(pick.candidate) || !/^(?:second|terti)ary$/.test(slot)))
      picks.set(slot, pick);
  }
  if (picks.has('primary')) return picks;
  const [only, ...more] = candidates;
  // One colour alone leaves nothing to guess, unless its name says that it is something else.
  if (only && more.length === 0 && only.use === 'fill' && !only.family) {
    return picks.set('primary', { candidate: only, isGuess: false });
  }
  const guesses = guessByLook(mains);
  for (const slot of SEED_SLOTS) {
    const candidate = guesses[slot];
    if (candidate && !picks.has(slot)) picks.set(slot, { candidate, isGuess: true });
  }
  return picks;
}

/** The seeds, their dark values and the pages of one theme. Each is a colour of that theme. */
export function pickSeeds(candidates: readonly Candidate[]): Map<ColorKey, Pick> {
  const opaque = candidates.filter(({ color }) => color.alpha === 1);
  const usable = opaque.length > 0 ? opaque : candidates;
  const light = usable.filter(({ mode }) => mode === 'light');
  const dark = usable.filter(({ mode }) => mode === 'dark');
  // A dark theme may stand beside a palette that has no mode.
  const isDarkTheme = light.length === 0 || (!light.some(namesPrimary) && dark.some(namesPrimary));
  const seeds = pickInOneMode(isDarkTheme ? dark : light);

  const picks = new Map<ColorKey, Pick>(seeds);
  for (const [slot, { candidate, isGuess }] of isDarkTheme ? [] : seeds) {
    const twin = darkTwin(candidate, light, dark);
    if (!twin || twin.color.hex === candidate.color.hex || !isOneOf(ACCENTS, slot)) continue;
    picks.set(darkSeedKey(slot), { candidate: twin, isGuess });
  }
  // A site that is dark by default has its dark page where others have their light one.
  for (const page of [pickPage(dark), pickPage(light)]) {
    const mode = page && MODES.find((each) => pageFault(each, page.color.hex) === null);
    if (!mode || (page.mode === 'dark' && mode === 'light')) continue;
    picks.set(`${mode}Page`, { candidate: page, isGuess: false });
  }
  return picks;
}
