import { ChevronRight } from 'lucide-react';
import { edit, editInGesture, endGesture, useSetting } from '../../../state/settings-store.ts';
import { LARGEST_COMPONENT_RADIUS } from '../../../theme/settings/token-fields.ts';
import {
  buildShape,
  SHAPED_COMPONENTS,
  type ShapedComponent,
} from '../../../theme/tokens/shape.ts';
import { Hint } from '../../controls/Field.tsx';
import { Badge, Stack } from '../../controls/Layout.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { SettingPictures, SettingSlider } from '../bound-controls.tsx';
import { AppBarChoice, ComponentAccents } from './ComponentColors.tsx';
import styles from './ShapeSection.module.css';

const DENSITIES = ['Tightest', 'Tight', 'Compact', 'Default', 'Roomy'].map((label, index) => ({
  label,
  value: index - 3,
  picture: (
    <span className={styles.lines} style={{ gap: index + 2 }}>
      <span />
      <span />
      <span />
    </span>
  ),
}));

const COMPONENT_LABELS: Record<ShapedComponent, string> = {
  button: 'Button corners',
  field: 'Text field corners',
  chip: 'Chip corners',
  card: 'Card corners',
  menu: 'Menu corners',
  fab: 'Floating button corners',
  dialog: 'Dialog and sheet corners',
};

function ComponentRadii() {
  const radii = useSetting('radii');
  const { components } = buildShape(useSetting('radius'), radii, useSetting('corners'));
  const count = Object.keys(radii).length;
  return (
    <details className={styles.more}>
      <summary>
        Corners by component
        {count > 0 && <Badge>{count} changed</Badge>}
        <ChevronRight aria-hidden />
      </summary>
      <Stack>
        <Hint>Each follows the corner radius until you set it.</Hint>
        {SHAPED_COMPONENTS.map((component) => {
          const { [component]: own, ...others } = radii;
          return (
            <Slider
              key={component}
              label={COMPONENT_LABELS[component]}
              unit=" px"
              min={0}
              max={LARGEST_COMPONENT_RADIUS}
              step={1}
              value={components[component]}
              onChange={(value) => editInGesture({ radii: { ...radii, [component]: value } })}
              onChangeEnd={endGesture}
              onReset={own === undefined ? undefined : () => edit({ radii: others })}
            />
          );
        })}
      </Stack>
    </details>
  );
}

export default function ComponentsSection() {
  return (
    <>
      <SettingSlider
        setting="spacing"
        label="Spacing unit"
        unit=" px"
        hint="Gaps and padding are multiples of it."
      />
      <SettingPictures
        setting="density"
        label="Density"
        hint="Each step changes the height of controls by 4 px."
        options={DENSITIES}
      />
      <AppBarChoice />
      <ComponentAccents />
      <SettingSlider
        setting="stateStrength"
        label="Hover and press strength"
        unit="×"
        hint="For rows, menus and quiet buttons. Filled buttons have hover colours of their own."
      />
      <ComponentRadii />
    </>
  );
}
