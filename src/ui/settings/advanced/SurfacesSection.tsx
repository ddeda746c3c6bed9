import { capitalise } from '../../../lib/casing.ts';
import { keysOf } from '../../../lib/records.ts';
import type { Mode } from '../../../theme/roles.ts';
import { BLEND_MODES } from '../../../theme/settings/blend-modes.ts';
import { Hint } from '../../controls/Field.tsx';
import { SettingSelect, SettingSlider, SettingSwitch } from '../bound-controls.tsx';

const BLEND_OPTIONS = keysOf(BLEND_MODES).map((value) => ({
  value,
  label: BLEND_MODES[value].label,
}));

function Blend({ mode }: { mode: Mode }) {
  return (
    <>
      <SettingSlider setting={`${mode}Blend`} label={`${capitalise(mode)} blend`} />
      <SettingSelect
        setting={`${mode}BlendMode`}
        label={`${capitalise(mode)} blend mode`}
        options={BLEND_OPTIONS}
      />
    </>
  );
}

export default function SurfacesSection() {
  return (
    <>
      <Hint>A blend mixes some of your primary into the page and its surfaces.</Hint>
      <Blend mode="light" />
      <Blend mode="dark" />
      <SettingSwitch
        setting="pureWhite"
        label="Pure white"
        hint="A white page and lighter surfaces in light mode."
      />
      <SettingSwitch
        setting="trueBlack"
        label="True black"
        hint="A black page and darker surfaces in dark mode."
      />
    </>
  );
}
