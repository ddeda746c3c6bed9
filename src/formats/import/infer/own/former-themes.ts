import { buildTheme } from '../../../../theme/engine/build.ts';
import type { Theme } from '../../../../theme/types.ts';

const MEDIUM_CONTRAST = 0.5;

/**
 * What earlier releases built from the same settings, where that has since been corrected. Their
 * exports hold those colours, which are no edits. The first release kept medium contrast at its own
 * level even when the standard one was set above it.
 */
export function formerThemes(theme: Theme): Theme[] {
  if (theme.settings.contrast <= MEDIUM_CONTRAST) return [];
  return [buildTheme({ ...theme.settings, contrast: MEDIUM_CONTRAST })];
}
