// What each folded section says of its settings, at the end of its heading.
import { useSetting } from '../../state/settings-store.ts';
import { STYLES } from '../../theme/settings/styles.ts';
import { Badge } from '../controls/Layout.tsx';
import { fontLabel } from '../fonts/font-families.ts';
import { useMissingFonts } from '../fonts/use-missing-fonts.ts';

export const StyleSummary = () => STYLES[useSetting('style')].label;

export function TypeSummary() {
  const fonts = new Set([useSetting('headingFont'), useSetting('bodyFont')]);
  const isMissing = useMissingFonts().length > 0;
  return isMissing ? <Badge kind="warn">Font missing</Badge> : [...fonts].map(fontLabel).join(', ');
}

export function ShapeSummary() {
  const shadows = useSetting('shadows');
  return `${useSetting('radius')} px, ${shadows === 'none' ? 'flat' : shadows}`;
}
