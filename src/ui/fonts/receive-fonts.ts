import { FONT_EXTENSIONS } from '../../theme/tokens/font-files.ts';
import { tellLoadFailure } from '../settings/load-failure.ts';

/** Collections count too, so that their refusal speaks of fonts. */
export const looksLikeFont = ({ type, name }: File): boolean =>
  type.startsWith('font/') ||
  [...FONT_EXTENSIONS, '.ttc'].some((extension) => name.toLowerCase().endsWith(extension));

/** Takes font files that were dropped on the page. The code for it loads only then. */
export const receiveFonts = (files: File[]): Promise<void> =>
  import('./add-fonts.ts').then(
    ({ addFonts }) => addFonts(files),
    () => tellLoadFailure('The font was not added'),
  );
