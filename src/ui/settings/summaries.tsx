// What each folded section says of its settings, at the end of its heading.
import { useSetting } from '../../state/settings-store.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import { MODES } from '../../theme/roles.ts';
import { STYLES } from '../../theme/settings/styles.ts';
import { ColorChip } from '../controls/ColorChip.tsx';
import { Badge } from '../controls/Layout.tsx';
import { fontLabel } from '../fonts/font-families.ts';
import { useMissingFonts } from '../fonts/use-missing-fonts.ts';
import styles from './Section.module.css';

export function PageSummary() {
  const theme = useThemeStore(({ settled }) => settled);
  if (!theme) return null;
  return (
    <span className={styles.chips}>
      {MODES.map((mode) => (
        <ColorChip key={mode} color={theme.schemes[mode].roles.background} />
      ))}
    </span>
  );
}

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
