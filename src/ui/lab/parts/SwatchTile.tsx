import { Check } from 'lucide-react';
import { Children, type CSSProperties, type ReactNode } from 'react';
import { inkOn } from '../../../color/contrast.ts';
import { swatchFromText } from '../../../color/parse.ts';
import type { LabColor } from '../../../state/lab-store.ts';
import { classes } from '../../controls/classes.ts';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { paint } from '../../controls/paint.ts';
import { useSelectable } from './selection.ts';
import styles from './SwatchTile.module.css';

interface WellProps extends LabColor {
  /** Unique in the Lab, and the start of the accessible name: "Tint 3". */
  id: string;
  /** A word at the far end of the patch. */
  tag?: string;
  className?: string;
  children?: ReactNode;
}

/** A patch of colour that a click selects. */
export function Well({ id, color, name, tag, className, children }: WellProps) {
  const { isSelected, select } = useSelectable(id, { color, name });
  const swatch = swatchFromText(color, 'p3');
  return (
    <button
      type="button"
      data-simulate
      className={classes(styles.well, className)}
      style={{ background: paint(swatch), color: inkOn(swatch.hex) }}
      aria-label={`${tag ? `${id} ${tag}` : id}, ${color}`}
      aria-pressed={isSelected}
      title={color}
      onClick={select}
    >
      {children}
      {tag && <small> {tag}</small>}
      {isSelected && <Check aria-hidden />}
    </button>
  );
}

interface SwatchTileProps extends Omit<WellProps, 'tag' | 'className' | 'children'> {
  caption?: string;
  note?: ReactNode;
  /** A button at the end of the value's line. */
  action?: ReactNode;
}

export const SwatchTile = ({ caption, note, action, ...well }: SwatchTileProps) => (
  <li className={styles.swatch}>
    <Well {...well} />
    {caption && (
      <span className={styles.caption} title={caption}>
        {caption}
      </span>
    )}
    <span className={styles.line}>
      <CopyButton text={well.color} />
      {action}
    </span>
    {note && <span className={styles.note}>{note}</span>}
  </li>
);

interface SwatchListProps {
  label: string;
  /** `row` and `tall` share the width out, `grid` keeps to columns, and `sheet` fills its panel. */
  layout?: 'row' | 'tall' | 'grid' | 'sheet';
  children: ReactNode;
}

/** Enough columns for a sheet to be about twice as wide as it is tall, in rows of even length. */
function columnsFor(count: number): number {
  const rows = Math.max(1, Math.round(Math.sqrt(count / 2)));
  return Math.ceil(count / rows);
}

export const SwatchList = ({ label, layout = 'row', children }: SwatchListProps) => (
  <ul
    aria-label={label}
    className={classes(styles.swatches, styles[layout])}
    style={{ '--columns': columnsFor(Children.count(children)) } as CSSProperties}
  >
    {children}
  </ul>
);

/** Colours that belong together, side by side without gaps. */
export const Strip = ({ label, hexes }: { label: string; hexes: string[] }) => (
  <ul aria-label={label} className={styles.strip}>
    {hexes.map((hex, index) => (
      <SwatchTile key={index} id={`${label} ${index + 1}`} color={hex} />
    ))}
  </ul>
);
