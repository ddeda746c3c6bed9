// What each folded section says of its settings, at the end of its heading.
import { useSetting } from '../../state/settings-store.ts';
import { STYLES } from '../../theme/settings/styles.ts';
import { fontLabel } from '../fonts/font-families.ts';

export const StyleSummary = () => STYLES[useSetting('style')].label;

export function TypeSummary() {
  const fonts = new Set([useSetting('headingFont'), useSetting('bodyFont')]);
  return [...fonts].map(fontLabel).join(', ');
}

export const ShapeSummary = () => `${useSetting('radius')} px`;
