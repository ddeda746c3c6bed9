import { capitalise } from '../../../lib/casing.ts';
import type { BrandAccent } from '../../../theme/roles.ts';
import { classes } from '../../controls/classes.ts';
import styles from './Landscape.module.css';
import { role } from './roles.ts';

/** The foot and the height of each pine. */
const PINES = [
  [22, 186, 46],
  [44, 188, 62],
  [66, 192, 40],
  [108, 190, 48],
  [128, 192, 34],
  [288, 192, 44],
  [318, 196, 38],
  [342, 192, 58],
  [366, 188, 72],
  [388, 186, 48],
] as const;

const pine = ([x, y, height]: (typeof PINES)[number]) =>
  [1, 0.78, 0.56]
    .map(
      (top) =>
        `M${x} ${y - height * top}l${height * (0.36 - top / 5)} ${height * 0.46}h${-2 * height * (0.36 - top / 5)}z`,
    )
    .join('') + `M${x - 1.5} ${y - 10}h3v14h-3z`;

/** An illustration in one accent's roles, where a real product would have a photograph. */
export function Landscape({ accent, className }: { accent: BrandAccent; className?: string }) {
  const on = `on${capitalise(accent)}`;
  const sun = accent === 'tertiary' ? 'primary' : 'tertiary';
  const layers = [
    [`${accent}Container`, 'M0 0h400v200H0z'],
    [`${sun}FixedDim`, 'M238 50a24 24 0 1 0 48 0a24 24 0 1 0-48 0'],
    [`${on}Container`, 'M0 112l44-38 38 30 30-16 90 30 62-44 40 30 38-22 58 40v78H0z', 0.2],
    [accent, 'M10 170l92-84 22 16 52-66 58 72 22-14 90 76v30H10z'],
    [`${accent}Fixed`, 'M176 43l22 27-11-5-9 13-10-13-14 6z'],
    [`${on}Fixed`, 'M176 36l58 72 22-14 90 76H196l-24-54 10-36z', 0.18],
    [`${on}FixedVariant`, 'M0 146c60-24 110-2 170 8s130-30 230-22v68H0z'],
    [`${on}Fixed`, 'M0 176c70-8 120 12 200 12s130-8 200-12v24H0z'],
    [`${on}Fixed`, PINES.map(pine).join('')],
  ] as const;
  return (
    <div className={classes(styles.landscape, className)}>
      <svg aria-hidden viewBox="0 0 400 200" preserveAspectRatio="xMidYMid slice">
        {layers.map(([id, path, opacity]) => (
          <path key={path} d={path} opacity={opacity} style={{ fill: role(id) }} />
        ))}
      </svg>
    </div>
  );
}
