import { X } from 'lucide-react';
import { swatchFromText } from '../../color/parse.ts';
import { IconButton } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { Badge } from '../controls/Layout.tsx';
import styles from './Review.module.css';

interface SeedRowProps {
  label: string;
  color: string;
  takenFrom?: { name: string; isGuess: boolean };
  onRemove?: () => void;
}

/** One colour of the coming theme, with the token that it was taken from. */
export function SeedRow({ label, color, takenFrom, onRemove }: SeedRowProps) {
  const swatch = swatchFromText(color);
  const name = takenFrom?.name;
  return (
    <li className={styles.row}>
      <div>
        {label} {takenFrom?.isGuess && <Badge kind="warn">Guess</Badge>}
        {name && name.toLowerCase() !== swatch.hex && (
          <small title={name}>
            <bdi>{name}</bdi>
          </small>
        )}
      </div>
      <CopyColor color={swatch} />
      {onRemove && <IconButton icon={X} label={`Leave out ${label}`} onPress={onRemove} />}
    </li>
  );
}
