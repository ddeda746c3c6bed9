import { ADJUSTMENTS } from '../../../color/adjust.ts';
import { useInspector } from '../../../state/lab-store.ts';
import { capitalise } from '../../../lib/casing.ts';
import { Card } from '../../controls/Layout.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';

export function AdjustCard({ hex }: { hex: string }) {
  const [{ amount }, set] = useInspector();
  return (
    <Card title="Adjust" hint="In OKLCH, so that the hue holds. Inverting flips the RGB channels.">
      <Slider
        label="Amount"
        unit="%"
        min={0}
        max={100}
        step={1}
        value={amount}
        onChange={(value) => set({ amount: value })}
      />
      <SwatchList label="Adjusted colours">
        {Object.entries(ADJUSTMENTS).map(([name, adjust]) => (
          <SwatchTile
            key={name}
            id={capitalise(name)}
            caption={capitalise(name)}
            color={adjust(hex, amount / 100)}
          />
        ))}
      </SwatchList>
    </Card>
  );
}
