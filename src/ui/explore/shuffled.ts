import { oklchOf } from '../../color/oklab.ts';
import { oklchAtTone } from '../../color/oklch-tone.ts';
import { swatchFromText } from '../../color/parse.ts';
import { writeLink } from '../../theme/settings/link.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { MOODS, TINTED_PAGES, type Mood } from './moods.ts';
import { PART_IDS, partOf, readLook, type Part } from './parts.ts';

/** A breath of the brand's hue in light, and a deep shade of it in dark. A grey brand gives greys. */
function tintedPages({ primary }: ThemeSettings): string {
  const [, chroma, hue] = oklchOf(swatchFromText(primary));
  const page = (most: number, tone: number) =>
    oklchAtTone(hue, Math.min(most, chroma / 4), tone, 'srgb').hex.slice(1);
  return `lightPage=${page(0.009, 98)}&darkPage=${page(0.025, 7)}`;
}

/** The settings with each of a mood's choices for one part. */
const variants = (settings: ThemeSettings, mood: Mood, part: Part): ThemeSettings[] =>
  mood[part].map((choice) => {
    const look = readLook(choice === TINTED_PAGES ? tintedPages(settings) : choice);
    return { ...settings, ...partOf(look, part) };
  });

const isSame = (a: ThemeSettings, b: ThemeSettings) => writeLink(a) === writeLink(b);

/**
 * The moods to draw from. A locked page that only some moods have, such as cream, keeps Shuffle
 * among those, since not every colour suits it.
 */
function moodsFor(settings: ThemeSettings, locked: readonly Part[]): Mood[] {
  if (!locked.includes('page') || settings.lightPage === null) return MOODS;
  const fitting = MOODS.filter((mood) =>
    variants(settings, mood, 'page').some((variant) => isSame(variant, settings)),
  );
  return fitting.length > 0 ? fitting : MOODS;
}

/** Another look from one mood, in which every part that is not locked has changed. */
export function shuffled(
  settings: ThemeSettings,
  locked: readonly Part[],
  random = Math.random,
): ThemeSettings {
  const oneOf = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const mood = oneOf(moodsFor(settings, locked));
  // The colours come first, because a tinted page follows them.
  return PART_IDS.reduce((now, part) => {
    if (!mood || locked.includes(part)) return now;
    return oneOf(variants(now, mood, part).filter((variant) => !isSame(variant, now))) ?? now;
  }, settings);
}
