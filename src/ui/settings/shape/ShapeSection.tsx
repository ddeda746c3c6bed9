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
import { SettingSlider, useReset } from '../bound-controls.tsx';
import { AppBarChoice, ComponentAccents } from './ComponentColors.tsx';
import { PictureChoice, Pictures } from '../PictureChoice.tsx';
import styles from './ShapeSection.module.css';

const RADII = Object.entries({ Square: 0, Crisp: 4, Soft: 8, Material: 12, Round: 20 }).map(
  ([label, value]) => ({
    label,
    value,
    picture: <span className={styles.corner} style={{ borderTopLeftRadius: value }} />,
  }),
);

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
  const { components } = buildShape(useSetting('radius'), radii);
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

export default function ShapeSection() {
  return (
    <>
      <div>
        <SettingSlider setting="radius" label="Corner radius" unit=" px" />
        <Pictures
          label="Corners"
          options={RADII}
          value={useSetting('radius')}
          onChange={(radius) => edit({ radius })}
        />
      </div>
      <ComponentRadii />
      <PictureChoice
        label="Density"
        hint="Each step changes the height of controls by 4 px."
        options={DENSITIES}
        value={useSetting('density')}
        onChange={(density) => edit({ density })}
        onReset={useReset('density')}
      />
      <AppBarChoice />
      <ComponentAccents />
    </>
  );
}
