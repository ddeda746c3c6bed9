import { useMemo } from 'react';
import { gamutMappings } from '../../../color/inspect/gamuts.ts';
import { round } from '../../../color/math.ts';
import { oklchOf } from '../../../color/oklab.ts';
import type { ParsedColor } from '../../../color/parse.ts';
import { inspect, useInspector } from '../../../state/lab-store.ts';
import { Button } from '../../controls/Button.tsx';
import { Card } from '../../controls/Layout.tsx';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { optionsOf } from '../parts/options.ts';
import { Well } from '../parts/SwatchTile.tsx';
import styles from './Inspector.module.css';

const TARGETS = { srgb: 'sRGB', p3: 'Display P3' };

/** More chroma than either gamut has at most hues. */
const BEYOND = 0.34;

export function MappingCard({ color }: { color: ParsedColor }) {
  const [{ target }, set] = useInspector();
  const mappings = useMemo(() => gamutMappings(color, target), [color, target]);
  const fits = mappings.every(({ moved }) => moved < 0.0005);
  const [lightness, , hue] = oklchOf(color);
  const hint = fits
    ? `It fits ${TARGETS[target]}, so every method leaves it as it is.`
    : `Four ways to bring it into ${TARGETS[target]}, and how far each moves it.`;
  const targets = (
    <Segmented
      label="Target gamut"
      options={optionsOf(TARGETS)}
      value={target}
      onChange={(value) => set({ target: value })}
    />
  );
  return (
    <Card title="Gamut mapping" hint={hint} actions={targets}>
      <ul aria-label="Mapped colours" className={styles.mappings}>
        {mappings.map(({ label, text, moved }) => (
          <li key={label}>
            <Well id={label} color={text} />
            <div>
              {label}
              <CopyButton text={text} />
            </div>
            <span>ΔE OK {moved.toFixed(3)}</span>
          </li>
        ))}
      </ul>
      {fits && (
        <Button
          className={styles.beyond}
          onPress={() => inspect(`oklch(${round(lightness, 3)} ${BEYOND} ${round(hue, 1)})`)}
        >
          Push its chroma past the gamut
        </Button>
      )}
    </Card>
  );
}
