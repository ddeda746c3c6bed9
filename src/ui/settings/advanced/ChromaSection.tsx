import { useMemo } from 'react';
import {
  currentSettings,
  edit,
  editInGesture,
  endGesture,
  useSetting,
  useSettingsStore,
} from '../../../state/settings-store.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { sentenceCase } from '../../../lib/casing.ts';
import { paletteFor } from '../../../theme/lookup.ts';
import { rampColor, hctChromaOf, withHctChroma } from '../../../theme/ramp.ts';
import { CORE_PALETTES, type CorePalette } from '../../../theme/roles.ts';
import { swapped } from '../../../theme/settings/schema.ts';
import { Hint } from '../../controls/Field.tsx';
import { gradientOf } from '../../controls/paint.ts';
import { Slider } from '../../controls/Slider.tsx';
import { SettingSlider, SettingSwitch } from '../bound-controls.tsx';
import styles from '../Sections.module.css';

/** Beyond these, sRGB has next to nothing more to give, or a neutral stops being one. */
const USEFUL_CHROMA = { accent: 120, neutral: 48 };

function PaletteChroma({ palette }: { palette: CorePalette }) {
  const theme = useTheme();
  const key = useSettingsStore(({ present }) => swapped(palette, present.settings));
  const chosen = useSetting('chroma')[key];
  const { ramp } = paletteFor(theme, palette, 'light');
  const max = USEFUL_CHROMA[palette.startsWith('neutral') ? 'neutral' : 'accent'];
  const track = useMemo(
    () => gradientOf(8, (share) => rampColor(withHctChroma(ramp, share * max), 60)),
    [ramp, max],
  );
  function reset() {
    const { [key]: _, ...others } = currentSettings().chroma;
    edit({ chroma: others });
  }
  return (
    <Slider
      label={`${sentenceCase(palette)} chroma`}
      min={0}
      max={max}
      step={1}
      value={chosen ?? hctChromaOf(ramp) / (theme.settings.saturation / 100 || 1)}
      track={track}
      onChange={(chroma) =>
        editInGesture({ chroma: { ...currentSettings().chroma, [key]: chroma } })
      }
      onChangeEnd={endGesture}
      onReset={chosen === undefined ? undefined : reset}
    />
  );
}

export default function ChromaSection() {
  const saturation = useSetting('saturation');
  return (
    <>
      <SettingSlider setting="hueShift" label="Hue shift" unit="°" />
      <SettingSlider
        setting="saturation"
        label="Saturation"
        unit="%"
        hint="Both act on the whole theme, except pins and the colours that are kept exactly."
      />
      <SettingSwitch setting="swap" label="Swap primary and secondary" />
      <h4 className={styles.subhead}>Each palette</h4>
      {saturation === 0 ? (
        <Hint>At saturation 0 every palette is grey.</Hint>
      ) : (
        CORE_PALETTES.map((palette) => <PaletteChroma key={palette} palette={palette} />)
      )}
    </>
  );
}
