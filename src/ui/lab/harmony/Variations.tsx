import { Fragment, useLayoutEffect } from 'react';
import { variationsOf } from '../../../color/adjust.ts';
import { useHarmony, useSelection } from '../../../state/lab-store.ts';
import { capitalise } from '../../../lib/casing.ts';
import { Card } from '../../controls/Layout.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { optionsOf } from '../parts/options.ts';
import { Strip } from '../parts/SwatchTile.tsx';
import styles from './Harmony.module.css';
import { swatchId } from './HueWheel.tsx';

const STEPS = 8;

/** The tints, shades and tones of the harmony colour that was selected last. */
export function Variations({ colors }: { colors: string[] }) {
  const [{ mixing, varied }, set] = useHarmony();
  const selected = useSelection(({ id }) => colors.findIndex((_, at) => swatchId(at) === id));
  useLayoutEffect(() => {
    if (selected >= 0) set({ varied: selected });
  }, [selected, set]);
  const hex = colors[varied] ?? colors[0] ?? '#000000';

  const spaces = (
    <Segmented
      label="Mixing space"
      options={optionsOf({ oklab: 'OKLab', lab: 'Lab' })}
      value={mixing}
      onChange={(value) => set({ mixing: value })}
    />
  );
  return (
    <Card
      title="Tints, shades and tones"
      hint={`${hex} mixed with white, black and grey. Select a partner to see its own.`}
      actions={spaces}
    >
      <div className={styles.variations}>
        {Object.entries(variationsOf(hex, STEPS, mixing)).map(([kind, hexes]) => (
          <Fragment key={kind}>
            <h3>{capitalise(kind)}</h3>
            <Strip label={capitalise(kind)} hexes={hexes} />
          </Fragment>
        ))}
      </div>
    </Card>
  );
}
