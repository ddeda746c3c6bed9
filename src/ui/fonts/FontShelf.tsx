import { Check, Trash2 } from 'lucide-react';
import { ARROW_ITEM } from '../controls/ArrowGroup.tsx';
import { IconButton } from '../controls/Button.tsx';
import { useShowMore } from '../controls/ShowMore.tsx';
import { fontLabel, fontStack } from './font-families.ts';
import styles from './FontField.module.css';

/** A designer's device can have hundreds of families, and each one that shows is loaded. */
const FIRST_SHOWN = 40;

interface FontShelfProps {
  title: string;
  fonts: readonly string[];
  current: string;
  onChoose(font: string): void;
  onRemove?(font: string): void;
}

/** A titled group of families, each lettered in itself. */
export function FontShelf({ title, fonts, current, onChoose, onRemove }: FontShelfProps) {
  const { shown, moreButton } = useShowMore(fonts, FIRST_SHOWN);
  if (fonts.length === 0) return null;
  return (
    <div role="group" aria-label={title} className={styles.shelf}>
      <p aria-hidden>{title}</p>
      {shown.map((font) => (
        <div key={font} className={styles.row}>
          <button
            {...ARROW_ITEM}
            type="button"
            className={styles.family}
            aria-current={font === current}
            style={{ fontFamily: fontStack(font) }}
            onClick={() => onChoose(font)}
          >
            <span>{fontLabel(font)}</span>
            {font === current && <Check aria-hidden />}
          </button>
          {onRemove && (
            <IconButton
              icon={Trash2}
              label={`Remove ${font} from this browser`}
              onPress={() => onRemove(font)}
            />
          )}
        </div>
      ))}
      {moreButton}
    </div>
  );
}
