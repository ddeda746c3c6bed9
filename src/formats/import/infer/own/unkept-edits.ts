import { isOccasional, OCCASIONAL, type Findings } from '../../findings.ts';
import { EXTENDED_GROUP } from '../../readers/material-json.ts';
import type { Baseline, Found } from './baseline.ts';
import type { EditedFile } from './own-files.ts';

export const NOT_KEPT = 'This edit is not kept:';

const PALETTE = /palettes?[.-].*\d|-tone-/i;

/** Where each kind of value comes from, by a word of its name. */
const SOURCES: [name: RegExp, why: string][] = [
  [PALETTE, 'a palette comes from its seed. Roles that refer to this tone keep the new colour.'],
  [/gradient|background-image/i, 'change the gradient in the Lab.'],
  [/typography|type-?scale|^text-|font|textTheme/i, 'it follows the fonts and the type scale.'],
  [/shape|corner|radi(?:us|i)/i, 'it follows the radius.'],
  [/shadow|elevation/i, 'it follows the shadow settings.'],
  [/scale/i, 'change the scale in the Lab.'],
  [/step|^color-.*-\d+$/i, 'the steps of a colour come from its seed.'],
  [/comp(?:onent|-)/i, 'a component takes its colour from a role.'],
  [/^seed$|coreColors/, 'the seeds come from the settings in the file.'],
];

/** The first release, which had no state roles, pointed Material Web's variables at other roles. */
const wiresMaterialWeb = (found: Found) =>
  /^md-(?!sys-|ref-|comp-)/.test(found.name) &&
  /-(?:sys|comp)-/.test(String('hex' in found ? found.aliasOf : found.data));

/** A token's `hex` and its components can differ after an edit, and either may be the one taken. */
function readingsOf(found: Found): Found[] {
  if (!('hex' in found) || !found.strayHex) return [found];
  return [found.hex, found.strayHex].map((hex) => ({ ...found, hex, strayHex: undefined }));
}

/**
 * Lists each value that is neither what the file's settings export, nor what the theme exports now
 * that the edits are taken. A value that only followed another edit is one of those two.
 */
export function reportUnkeptEdits(
  { file, colors, others, before }: EditedFile,
  after: () => Baseline,
  taken: ReadonlySet<Found>,
  findings: Findings,
): void {
  const isFirstRelease = !findings.texts.get(file)?.includes('-sys-color-primary-hover');
  for (const found of [...colors, ...others]) {
    if (isFirstRelease && wiresMaterialWeb(found)) continue;
    if (
      taken.has(found) ||
      before.holds(found) ||
      readingsOf(found).some((each) => after().holds(each))
    )
      continue;
    const { name, group } = found;
    if (group === EXTENDED_GROUP) {
      findings.lose(
        name,
        `${NOT_KEPT} the custom colours come from the settings in the file.`,
        group,
      );
    } else if (before.knows(found)) {
      const why =
        SOURCES.find(([pattern]) => pattern.test(name))?.[1] ??
        'it comes from the settings in the file.';
      findings.lose(name, `${NOT_KEPT} ${why}`, group);
    } else if (isOccasional(found)) {
      findings.skip(name, OCCASIONAL, group);
    } else if (!PALETTE.test(name) && ('hex' in found || !found.isTrivial)) {
      // Palettes are left out because the stops that an export lists depend on its release.
      findings.skip(name, 'It was added to the export, and the theme has no place for it.', group);
    }
  }
}
