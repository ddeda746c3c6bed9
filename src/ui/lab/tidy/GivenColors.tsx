import { counted } from '../../../lib/messages.ts';
import { Hint } from '../../controls/Field.tsx';
import styles from './Tidy.module.css';

/** The list as it was given, so that it shows which colours a reduction has merged away. */
export function GivenColors({ hexes, kept }: { hexes: string[]; kept: string[] }) {
  const merged = hexes.length - kept.length;
  return (
    <div>
      <Hint>
        Your {counted(hexes.length, 'colour')}, as listed
        {merged > 0 && `: ${merged} merged into a close one`}
      </Hint>
      <div aria-hidden data-simulate className={styles.given}>
        {hexes.map((hex, index) => (
          <span
            key={index}
            data-merged={!kept.includes(hex) || hexes.indexOf(hex) < index}
            style={{ background: hex }}
          />
        ))}
      </div>
    </div>
  );
}
