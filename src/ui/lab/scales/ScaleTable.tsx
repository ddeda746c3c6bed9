import { Badge } from '../../controls/Layout.tsx';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { classes } from '../../controls/classes.ts';
import { Well } from '../parts/SwatchTile.tsx';
import { Plots } from './Plots.tsx';
import type { ScaleResult } from './results.ts';
import styles from './Scales.module.css';

export function ScaleTable({ seed, rows, noteTitle, background }: ScaleResult & { seed: string }) {
  return (
    <div className={classes(styles.table, rows.length > 14 && styles.dense)}>
      <div className={styles.steps}>
        <div className={classes(styles.row, styles.titles)} aria-hidden>
          <span>Step</span>
          <span>Hex</span>
          <span>{noteTitle}</span>
        </div>
        <ol aria-label="Steps">
          {rows.map(({ label, hex, note }) => (
            <li key={label} className={styles.row}>
              {hex ? (
                <div className={styles.patch}>
                  <Well id={`Step ${label}`} color={hex} tag={hex === seed ? 'Seed' : undefined}>
                    <span>{label}</span>
                  </Well>
                  {background && (
                    <svg data-simulate aria-hidden style={{ background, fill: hex }}>
                      <text x="50%" y="50%">
                        Aa
                      </text>
                    </svg>
                  )}
                </div>
              ) : (
                <div className={styles.missing}>
                  <Badge kind="warn">Unreachable</Badge>
                </div>
              )}
              {hex ? <CopyButton text={hex} /> : <span />}
              <span className={styles.note}>{note}</span>
            </li>
          ))}
        </ol>
      </div>
      <Plots hexes={rows.map(({ hex }) => hex)} />
    </div>
  );
}
