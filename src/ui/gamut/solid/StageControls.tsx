import type { CutKind } from '../../../color/solid/cut.ts';
import { SPACES, type SpaceId } from '../../../color/solid/spaces.ts';
import { Segmented, type Option } from '../../controls/Segmented.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { setGamut, useGamut } from '../gamut-store.ts';
import styles from './Stage.module.css';

export function StageControls({ space, hue }: { space: SpaceId; hue: number }) {
  const { steps, cut, cutHue, cutTone } = useGamut();
  const { lightnessLabel } = SPACES[space];
  const cuts: Option<CutKind>[] = [
    { value: 'none', label: 'Whole' },
    { value: 'hue', label: 'Cut by hue' },
    { value: 'tone', label: `Cut by ${lightnessLabel.toLowerCase()}` },
  ];
  return (
    <div className={styles.controls}>
      <Segmented
        label="Cut"
        options={cuts}
        value={cut}
        onChange={(value) => setGamut({ cut: value })}
      />
      {cut === 'hue' && (
        <Slider
          label="Cut hue"
          {...{ min: 0, max: 360, step: 1, unit: '°' }}
          value={Math.round(hue)}
          onChange={(value) => setGamut({ cutHue: value })}
          onReset={cutHue === null ? undefined : () => setGamut({ cutHue: null })}
        />
      )}
      {cut === 'tone' && (
        <Slider
          label={`Cut ${lightnessLabel.toLowerCase()}`}
          {...{ min: 5, max: 100, step: 1, unit: space === 'hct' ? '' : '%' }}
          value={cutTone}
          onChange={(value) => setGamut({ cutTone: value })}
        />
      )}
      <div className={styles.density}>
        <Slider
          label="Point density"
          {...{ min: 15, max: 70, step: 5 }}
          value={steps}
          onChange={(value) => setGamut({ steps: value })}
        />
      </div>
    </div>
  );
}
