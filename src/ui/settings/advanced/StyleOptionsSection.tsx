import { edit, useSetting } from '../../../state/settings-store.ts';
import { MODIFIERS, type Modifier } from '../../../theme/settings/styles.ts';
import { Switch } from '../../controls/Switch.tsx';
import { SettingSegmented, SettingSlider, SettingSwitch } from '../bound-controls.tsx';
import { useHasEffect } from '../has-effect.ts';

const SPECS = [
  { value: '2021', label: '2021' },
  { value: '2025', label: '2025' },
] as const;

const GAMUTS = [
  { value: 'srgb', label: 'sRGB' },
  { value: 'p3', label: 'Display P3' },
] as const;

const MODIFIER_LABELS: Record<Modifier, string> = {
  'contrast-fixed': 'More contrast in fixed colours',
  'grey-surfaces': 'Grey surfaces',
  'bw-on-accents': 'Black or white text on accents',
  'bw-on-surfaces': 'Black or white text on surfaces',
  'bw-surface': 'Black or white main surface',
  'soft-on-container': 'Softer text on light containers',
};

function FlexOptions() {
  const chosen = useSetting('modifiers');
  const set = (modifier: Modifier, on: boolean) =>
    edit({
      modifiers: MODIFIERS.filter((each) => (each === modifier ? on : chosen.includes(each))),
    });
  return MODIFIERS.map((modifier) => (
    <Switch
      key={modifier}
      label={MODIFIER_LABELS[modifier]}
      value={chosen.includes(modifier)}
      onChange={(on) => set(modifier, on)}
      onReset={chosen.includes(modifier) ? () => set(modifier, false) : undefined}
    />
  ));
}

/** The options of every style. Each control shows only in the styles that it acts in. */
export default function StyleOptionsSection() {
  return (
    <>
      <SettingSegmented
        setting="spec"
        label="Material rules"
        options={SPECS}
        hint="The 2025 rules give brighter accents and richer surfaces, and add the Dim roles."
      />
      <SettingSegmented
        setting="gamut"
        label="Gamut"
        options={GAMUTS}
        hint="Display P3 keeps chroma that sRGB cannot show. Every colour also gets an sRGB fallback."
      />
      {useHasEffect('modifiers') && <FlexOptions />}
      <SettingSlider setting="secondaryFactor" label="Secondary chroma" unit="×" />
      <SettingSlider setting="tertiaryRotation" label="Tertiary rotation" unit="°" />
      <SettingSlider setting="neutralChroma" label="Neutral chroma" />
      <SettingSlider setting="neutralVariantChroma" label="Neutral variant chroma" />
      <SettingSlider
        setting="hueDrift"
        label="Hue drift"
        unit="°"
        hint="Turns the accents’ hue from their darkest tone to their lightest."
      />
      <SettingSwitch
        setting="deepOnContainer"
        label="Darker text on containers"
        hint="Tone 10 instead of 30 in light mode, as Material had it until 2024."
      />
      <SettingSwitch
        setting="strongText"
        label="Stronger text on exact colours"
        hint="Near black or white, instead of the least tone that passes. Pinned colours take it too."
      />
      <SettingSwitch
        setting="greys"
        label="Grey stays grey"
        hint="Off, a grey seed is given a tint, as in Material’s own tools."
      />
    </>
  );
}
