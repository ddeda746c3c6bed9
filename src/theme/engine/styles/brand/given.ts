import { swatchFromText } from '../../../../color/parse.ts';
import type { Swatch } from '../../../../color/rgb.ts';
import { ACCENTS, STATUSES } from '../../../roles.ts';
import { darkSeedKey, swapped } from '../../../settings/schema.ts';
import type { RoleRequest } from '../style.ts';

interface GivenColor {
  color: Swatch;
  /** It was given for dark mode, so it stays as it is there however dark it is. */
  isForDark: boolean;
}

/** The colours that the user gave and that are kept exactly, by family. */
export function givenColors({ settings, custom, mode }: RoleRequest): Map<string, GivenColor> {
  const given = new Map<string, GivenColor>();
  const add = (id: string, text: string | null, isForDark = false) => {
    if (text !== null) given.set(id, { color: swatchFromText(text, settings.gamut), isForDark });
  };
  for (const accent of ACCENTS) {
    add(swapped(accent, settings), settings[accent]);
    if (mode === 'dark') add(swapped(accent, settings), settings[darkSeedKey(accent)], true);
  }
  for (const status of STATUSES) add(status, settings[status]);
  for (const { id, color, treatment } of custom) {
    // To harmonise a colour is to ask for it to be changed.
    if (treatment === 'harmonised') given.delete(id);
    else add(id, color);
  }
  return given;
}
