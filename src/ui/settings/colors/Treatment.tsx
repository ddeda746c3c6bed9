import { capitalise } from '../../../lib/casing.ts';
import { useSetting } from '../../../state/settings-store.ts';
import { TREATMENTS, type CustomColor } from '../../../theme/settings/custom-colors.ts';
import { Hint } from '../../controls/Field.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Switch } from '../../controls/Switch.tsx';

const TREATMENT_OPTIONS = TREATMENTS.map((value) => ({ value, label: capitalise(value) }));

const TREATMENT_HINTS: Record<CustomColor['treatment'], string> = {
  tonal: 'Its hue and chroma, at the theme’s tones.',
  harmonised: 'Turned up to 15° towards your primary.',
  exact: 'This very colour in light mode.',
};

interface TreatmentProps {
  label: string;
  color: CustomColor;
  onChange(treatment: CustomColor['treatment']): void;
}

/** How a custom colour enters the theme. The Brand style keeps it exactly, unless it is harmonised. */
export function Treatment({ label, color: { treatment }, onChange }: TreatmentProps) {
  if (useSetting('style') === 'brand') {
    const isHarmonised = treatment === 'harmonised';
    return (
      <Switch
        label="Harmonise with Primary"
        hint={isHarmonised && TREATMENT_HINTS.harmonised}
        value={isHarmonised}
        onChange={(isOn) => onChange(isOn ? 'harmonised' : 'tonal')}
      />
    );
  }
  return (
    <>
      <Segmented
        label={`${label} treatment`}
        options={TREATMENT_OPTIONS}
        value={treatment}
        onChange={onChange}
      />
      <Hint>{TREATMENT_HINTS[treatment]}</Hint>
    </>
  );
}
