import { blendBetween } from '../../../color/gradient.ts';
import { differences } from '../../../color/inspect/difference.ts';
import { parseColor, type ParsedColor } from '../../../color/parse.ts';
import { useInspector } from '../../../state/lab-store.ts';
import { ColorField } from '../../controls/ColorField.tsx';
import { Card } from '../../controls/Layout.tsx';
import { gradientOf } from '../../controls/paint.ts';
import { Select } from '../../controls/Select.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { BLEND_SPACES } from '../parts/blend-spaces.ts';
import { optionsOf } from '../parts/options.ts';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';
import styles from './Inspector.module.css';

export function CompareCard({ color }: { color: ParsedColor }) {
  const [{ other: otherText, mix, mixSpace }, set] = useInspector();
  const other = parseColor(otherText);
  const { e76, e2000, ok } = differences(color, other);
  const blend = blendBetween(color.hex, other.hex, { space: mixSpace, hue: 'shorter' });
  const track = gradientOf(16, (share) => ({ hex: blend(share) }));
  const figures = { 'ΔE 76': e76.toFixed(2), 'ΔE 2000': e2000.toFixed(2), 'ΔE OK': ok.toFixed(4) };
  return (
    <Card
      title="Compare and mix"
      hint="A ΔE 2000 of about 2, or a ΔE OK of 0.02, is just noticeable."
    >
      <div className={styles.pair}>
        <ColorField
          label="Second colour"
          value={otherText}
          onChange={(text) => set({ other: text })}
        />
        <dl className={styles.figures}>
          {Object.entries(figures).map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <div className={styles.mixing}>
          <Slider
            label="Mix"
            unit="%"
            min={0}
            max={100}
            step={1}
            track={track}
            value={mix}
            onChange={(value) => set({ mix: value })}
          />
          <Select
            hideLabel
            label="Mixing space"
            options={optionsOf(BLEND_SPACES)}
            value={mixSpace}
            onChange={(value) => set({ mixSpace: value })}
          />
        </div>
        <SwatchList label="Mixed colour">
          <SwatchTile id="Mixed" color={blend(mix / 100)} />
        </SwatchList>
      </div>
    </Card>
  );
}
