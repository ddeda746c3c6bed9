import { setVision, useVision } from '../../state/vision.ts';
import { Slider } from '../controls/Slider.tsx';
import styles from './Vision.module.css';

/** In the steps for which the model has published figures. */
export function SeveritySlider({ label }: { label: string }) {
  const severity = useVision((state) => state.severity);
  return (
    <div className={styles.severity}>
      <Slider
        label={label}
        unit="%"
        min={10}
        max={100}
        step={10}
        value={Math.round(severity * 100)}
        onChange={(percent) => setVision({ severity: Math.round(percent / 10) / 10 })}
      />
    </div>
  );
}
