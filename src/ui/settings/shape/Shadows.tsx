import { capitalise } from '../../../lib/casing.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { SHADOW_STYLES } from '../../../theme/tokens/shadows.ts';
import { Anchor } from '../Anchor.tsx';
import { SettingPictures, SettingSlider, SettingSwitch } from '../bound-controls.tsx';
import { CardPicture } from './CardPicture.tsx';

export function Shadows() {
  const theme = useTheme();
  const options = SHADOW_STYLES.map((value) => ({
    value,
    label: capitalise(value),
    picture: <CardPicture theme={theme} cards="raised" shadows={value} />,
  }));
  return (
    <>
      <Anchor name="shadows">
        <SettingPictures setting="shadows" label="Shadows" options={options} />
      </Anchor>
      <SettingSlider setting="shadowStrength" label="Shadow strength" unit="×" />
      <SettingSwitch setting="shadowTint" label="Tint shadows with the brand" />
    </>
  );
}
