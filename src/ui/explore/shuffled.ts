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

const isFrom = (mood: Mood, settings: ThemeSettings, part: Part) =>
  variants(settings, mood, part).some((variant) => isSame(variant, settings));

/** The items that pass a test, or all of them if none does. */
function preferring<Item>(items: Item[], isPreferred: (item: Item) => boolean): Item[] {
  const preferred = items.filter(isPreferred);
  return preferred.length > 0 ? preferred : items;
}

/** The moods to draw from: those that suit a locked page, and if possible not the present one. */
function moodsFor(settings: ThemeSettings, locked: readonly Part[]): Mood[] {
  // Not every colour goes with cream, but all go with the usual white.
  const isBound = locked.includes('page') && settings.lightPage !== null;
  const fitting = preferring(MOODS, (mood) => !isBound || isFrom(mood, settings, 'page'));
  const telling = locked.includes('colors') ? 'fonts' : 'colors';
  if (locked.includes(telling)) return fitting;
  return preferring(fitting, (mood) => !isFrom(mood, settings, telling));
}

interface ShuffleOptions {
  locked: readonly Part[];
  /** Primary colours that were on show lately, and should not come again yet. */
  seen?: readonly string[];
  random?: () => number;
}

/** Another look from one mood, in which every part that is not locked has changed. */
export function shuffled(
  settings: ThemeSettings,
  { locked, seen = [], random = Math.random }: ShuffleOptions,
): ThemeSettings {
  const oneOf = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const mood = oneOf(moodsFor(settings, locked));
  // The colours come first, because a tinted page follows them.
  return PART_IDS.reduce((now, part) => {
    if (!mood || locked.includes(part)) return now;
    const changed = variants(now, mood, part).filter((variant) => !isSame(variant, now));
    return oneOf(preferring(changed, ({ primary }) => !seen.includes(primary))) ?? now;
  }, settings);
}
