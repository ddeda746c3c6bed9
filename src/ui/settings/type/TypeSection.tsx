import { LARGEST_FONT_MB } from '../../../theme/tokens/font-files.ts';
import { useSetting, useSettingsStore } from '../../../state/settings-store.ts';
import { buildTypography } from '../../../theme/tokens/typography.ts';
import { Hint } from '../../controls/Field.tsx';
import { addFonts } from '../../fonts/add-fonts.ts';
import { fontStack } from '../../fonts/font-families.ts';
import { FontField } from '../../fonts/FontField.tsx';
import { FontFileButton } from '../../fonts/FontFileButton.tsx';
import { Anchor } from '../Anchor.tsx';
import { SettingPictures, SettingSegmented, SettingSlider } from '../bound-controls.tsx';
import styles from '../Sections.module.css';

const WEIGHTS = [300, 400, 500, 600, 700, 800, 900];

const BODY_TRACKINGS = [
  { value: 'normal', label: 'Normal' },
  { value: 'open', label: 'Open' },
] as const;

function HeadingWeight() {
  const fontFamily = fontStack(useSetting('headingFont'));
  const options = WEIGHTS.map((fontWeight) => ({
    value: fontWeight,
    label: String(fontWeight),
    picture: (
      <span className={styles.letters} style={{ fontFamily, fontWeight }}>
        Ag
      </span>
    ),
  }));
  return <SettingPictures setting="headingWeight" label="Heading weight" options={options} />;
}

function TypeSize() {
  const hint = useSettingsStore(({ present: { settings } }) => {
    const { bodyMedium, headlineMedium } = buildTypography(settings).styles;
    return `Body text is ${bodyMedium.size} px, and headlines are ${headlineMedium.size} px.`;
  });
  return <SettingSlider setting="typeScale" label="Type size" unit="×" hint={hint} />;
}

export default function TypeSection() {
  return (
    <>
      <div className={styles.lines}>
        <FontField setting="headingFont" label="Headings" />
        <FontField setting="bodyFont" label="Body" />
        <FontField setting="monoFont" label="Code" />
        <Anchor name="fontFile" focus="button">
          <FontFileButton label="Add your own font" onChoose={addFonts} />
        </Anchor>
        <Hint>
          Or drop it on the page: WOFF2, TTF or OTF, up to {LARGEST_FONT_MB}&nbsp;MB. It stays in
          this browser. Links and exports carry only its name.
        </Hint>
      </div>
      <HeadingWeight />
      <SettingSlider setting="headingTracking" label="Heading letter spacing" unit="%" />
      <SettingSegmented
        setting="bodyTracking"
        label="Body letter spacing"
        options={BODY_TRACKINGS}
      />
      <TypeSize />
    </>
  );
}
