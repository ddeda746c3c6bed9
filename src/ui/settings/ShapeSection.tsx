import { SettingSlider } from './bound-controls.tsx';

export default function ShapeSection() {
  return <SettingSlider setting="radius" label="Corner radius" unit=" px" />;
}
