import { useSetting } from '../../../state/settings-store.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { showRole } from '../../../state/view-store.ts';
import { explainRepair } from '../../../theme/contrast/explain.ts';
import { roleLabel } from '../../../theme/lookup.ts';
import { SCHEMES } from '../../../theme/roles.ts';
import { ColorChip } from '../../controls/ColorChip.tsx';
import { Hint } from '../../controls/Field.tsx';
import { SettingSlider, SettingSwitch } from '../bound-controls.tsx';
import { useHasEffect } from '../has-effect.ts';
import styles from '../Sections.module.css';

function Repairs() {
  const theme = useTheme();
  const standard = theme.repairs.filter(({ scheme }) => SCHEMES[scheme].level === 'standard');
  const others = theme.repairs.length - standard.length;
  if (theme.repairs.length === 0)
    return <Hint>It has not had to move anything in this theme.</Hint>;
  return (
    <>
      <ul className={styles.list}>
        {standard.map((repair) => (
          <li key={repair.scheme + repair.role}>
            <button
              type="button"
              className={styles.item}
              onClick={() => showRole(repair.role, SCHEMES[repair.scheme].mode, 'standard')}
            >
              <ColorChip color={repair.to} />
              <span>
                {roleLabel(theme, repair.role)}, {repair.scheme}
                <small>{explainRepair(theme, repair)}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {others > 0 && (
        <Hint>Moves in the medium and high schemes: {others}. The Contrast view lists them.</Hint>
      )}
    </>
  );
}

export default function GuardSection() {
  const hasLevel = useHasEffect('contrast');
  const guard = useSetting('guard');
  return (
    <>
      {!hasLevel && <Hint>A Flex preset sets its own tones, so it has no contrast level.</Hint>}
      <SettingSlider
        setting="contrast"
        label="Contrast level"
        hint="For the standard schemes. Medium (0.5) and high (1) are always built too."
      />
      <SettingSwitch
        setting="guard"
        label="Contrast guard"
        hint="Moves a colour by the least tone that makes its text readable."
      />
      {guard && <Repairs />}
    </>
  );
}
