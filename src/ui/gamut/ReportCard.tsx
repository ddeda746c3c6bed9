import { Check } from 'lucide-react';
import { useMemo } from 'react';
import { NOTICEABLE } from '../../color/oklab.ts';
import { swatchFromText } from '../../color/parse.ts';
import { GAMUT_LABELS } from '../../color/solid/gamuts.ts';
import { gamutReport, type OutsideColor } from '../../theme/gamut-report.ts';
import type { Theme } from '../../theme/types.ts';
import { copyText } from '../controls/clipboard.ts';
import { ColorChip, CopyColor } from '../controls/ColorChip.tsx';
import { Hint } from '../controls/Field.tsx';
import { Badge, Card } from '../controls/Layout.tsx';
import { Select } from '../controls/Select.tsx';
import { setGamut, useGamut } from './gamut-store.ts';
import { GAMUT_OPTIONS } from './options.ts';
import styles from './ReportCard.module.css';

const Row = ({ name, swatch, value, fallback, deltaE }: OutsideColor) => (
  <tr>
    <th scope="row">
      <button
        type="button"
        className={styles.name}
        title={`Copy ${value}`}
        onClick={() => copyText(value)}
      >
        <ColorChip color={swatch} />
        {name}
      </button>
    </th>
    <td>
      <CopyColor color={swatchFromText(fallback, 'p3')} text={fallback} />
    </td>
    <td>
      <Badge kind={deltaE >= NOTICEABLE ? 'warn' : 'neutral'}>{deltaE.toFixed(3)}</Badge>
    </td>
  </tr>
);

export function ReportCard({ theme }: { theme: Theme }) {
  const gamut = useGamut((state) => state.reportGamut);
  const groups = useMemo(() => gamutReport(theme, gamut), [theme, gamut]);
  const count = groups.flatMap(({ colors }) => colors).length;
  const label = GAMUT_LABELS[gamut];
  return (
    <Card
      title="Out of gamut"
      hint={count > 0 && `${count} ${count === 1 ? 'colour lies' : 'colours lie'} outside ${label}`}
      actions={
        <Select
          hideLabel
          label="Gamut to check"
          options={GAMUT_OPTIONS}
          value={gamut}
          onChange={(reportGamut) => setGamut({ reportGamut })}
        />
      }
    >
      {count === 0 ? (
        <p className={styles.fits}>
          <Check aria-hidden />
          Every seed, tone and role fits in {label}.
        </p>
      ) : (
        <>
          <table className={styles.table}>
            <thead>
              <tr>
                <th scope="col">Colour</th>
                <th scope="col">Fallback</th>
                <th scope="col">ΔE OK</th>
              </tr>
            </thead>
            {groups.map(({ title, colors }, index) => (
              <tbody key={index}>
                <tr>
                  <th scope="rowgroup" colSpan={3}>
                    {title}
                  </th>
                </tr>
                {colors.map((color, row) => (
                  <Row key={row} {...color} />
                ))}
              </tbody>
            ))}
          </table>
          <Hint>From a ΔE of about {NOTICEABLE}, the eye can tell a colour from its fallback.</Hint>
        </>
      )}
    </Card>
  );
}
