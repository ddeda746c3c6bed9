import { SettingSlider } from './bound-controls.tsx';

export default function TypeSection() {
  return <SettingSlider setting="typeScale" label="Text size" unit="×" />;
}
