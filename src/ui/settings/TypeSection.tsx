import { useSetting } from '../../state/settings-store.ts';
import { buildTypography } from '../../theme/tokens/typography.ts';
import { SettingSlider } from './bound-controls.tsx';
import { FontField } from '../fonts/FontField.tsx';

export default function TypeSection() {
  const { styles } = buildTypography(
    useSetting('headingFont'),
    useSetting('bodyFont'),
    useSetting('typeScale'),
  );
  return (
    <>
      <FontField setting="headingFont" label="Heading font" />
      <FontField setting="bodyFont" label="Body font" />
      <SettingSlider
        setting="typeScale"
        label="Type size"
        unit="×"
        hint={`Scales all of Material’s text styles: body is ${styles.bodyMedium.size} px, headlines are ${styles.headlineMedium.size} px and the smallest label is ${styles.labelSmall.size} px.`}
      />
    </>
  );
}
