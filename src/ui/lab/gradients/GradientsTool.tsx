import { Copy, Pencil } from 'lucide-react';
import { useMemo } from 'react';
import { hexFromOklch } from '../../../color/fit-chroma.ts';
import { gradientCss, type Gradient } from '../../../color/gradient.ts';
import { oklchOf } from '../../../color/oklab.ts';
import { useGradient } from '../../../state/lab-store.ts';
import { useSetting } from '../../../state/settings-store.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { copyText } from '../../controls/clipboard.ts';
import { useBaseHex } from '../parts/BaseField.tsx';
import { Bench, Columns } from '../parts/Bench.tsx';
import { AddToTheme, SavedList } from '../parts/Saved.tsx';
import { useMainColor } from '../parts/selection.ts';
import { GradientControls } from './GradientControls.tsx';
import { GradientCss } from './GradientCss.tsx';
import styles from './Gradients.module.css';
import { SpaceComparison } from './SpaceComparison.tsx';
import { StopTrack } from './StopTrack.tsx';

/** The starting stops lie far enough apart in hue to show how the blend spaces differ. */
function firstStops(hex: string): Gradient['stops'] {
  const [lightness, , hue] = oklchOf({ hex });
  const end = hexFromOklch([lightness < 0.7 ? 0.78 : 0.55, 0.15, hue + 150]);
  return [
    { color: hex, position: 0 },
    { color: end, position: 100 },
  ];
}

function SavedGradients() {
  const saved = useSetting('gradients');
  const pictures = useMemo(
    () =>
      saved.map(({ name, ...gradient }) => (
        <>
          <span
            data-simulate
            className={styles.bar}
            style={{ background: gradientCss({ ...gradient, angle: 90 }) }}
          />
          <IconButton
            icon={Pencil}
            label={`Start from ${name || 'this gradient'}`}
            onPress={() => useGradient.set(gradient)}
          />
        </>
      )),
    [saved],
  );
  return <SavedList kind="gradients" pictures={pictures} />;
}

export default function GradientsTool() {
  const [{ name, stops, ...setup }, set] = useGradient();
  const primary = useBaseHex(null);
  const gradient: Gradient = { ...setup, stops: stops ?? firstStops(primary) };
  const css = gradientCss(gradient);
  useMainColor(gradient.stops[0]?.color ?? primary);

  const actions = (
    <>
      <AddToTheme
        kind="gradients"
        name={name}
        onNameChange={(value) => set({ name: value })}
        made={{ name, ...gradient }}
      />
      <Button variant="quiet" icon={Copy} onPress={() => copyText(css, 'the gradient')}>
        Copy CSS
      </Button>
    </>
  );
  return (
    <>
      <Bench
        title="Gradient"
        hint="Drag a stop along the bar, or click the bar to add one."
        controls={<GradientControls gradient={gradient} />}
        actions={actions}
      >
        <div
          role="img"
          aria-label="The gradient"
          data-simulate
          className={styles.preview}
          style={{ background: css }}
        />
        <StopTrack gradient={gradient} onChange={(changed) => set({ stops: changed })} />
      </Bench>
      <SavedGradients />
      <Columns>
        <SpaceComparison gradient={gradient} onChoose={(space) => set({ space })} />
        <GradientCss gradient={gradient} css={css} />
      </Columns>
    </>
  );
}
