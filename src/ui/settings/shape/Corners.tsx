import { edit, useSetting } from '../../../state/settings-store.ts';
import { buildShape, type CornerStyle } from '../../../theme/tokens/shape.ts';
import { SettingPictures, SettingSlider } from '../bound-controls.tsx';
import { Pictures } from '../PictureChoice.tsx';
import styles from './ShapeSection.module.css';

const RADII = Object.entries({ Square: 0, Slight: 4, Soft: 8, Rounded: 12, Round: 20 }).map(
  ([label, value]) => ({
    label,
    value,
    picture: <span className={styles.corner} style={{ borderTopLeftRadius: value }} />,
  }),
);

const STYLE_LABELS: [CornerStyle, string][] = [
  ['even', 'Like fields'],
  ['material', 'Rounder than fields'],
];

/** The pictures are half the size of a real field and button. */
const PICTURE_SCALE = 0.5;

export function Corners() {
  const radius = useSetting('radius');
  const options = STYLE_LABELS.map(([value, label]) => {
    const { field, button } = buildShape(radius, {}, value).components;
    const picture = (
      <span className={styles.fieldAndButton}>
        <span style={{ borderRadius: field * PICTURE_SCALE }} />
        <span style={{ borderRadius: button * PICTURE_SCALE }} />
      </span>
    );
    return { value, label, picture };
  });
  return (
    <>
      <div>
        <SettingSlider setting="radius" label="Corner radius" unit=" px" />
        <Pictures
          label="Corners"
          options={RADII}
          value={radius}
          onChange={(value) => edit({ radius: value })}
        />
      </div>
      <SettingPictures setting="corners" label="Button shape" options={options} />
    </>
  );
}
