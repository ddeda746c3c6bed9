import { useId } from 'react';
import type { ThemeOffer } from '../../formats/import/catalog.ts';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import { useShowMore } from '../controls/ShowMore.tsx';
import styles from './ThemeChoice.module.css';

interface ThemeChoiceProps {
  themes: ThemeOffer[];
  chosen?: string;
  onChoose(name: string): void;
}

/** The themes or brands in the files, each as its accents on its page. */
export function ThemeChoice({ themes, chosen, onChoose }: ThemeChoiceProps) {
  const id = useId();
  const { shown, moreButton } = useShowMore(themes, 12, 60);
  return (
    <div className={styles.choice}>
      <h4 id={id}>Themes in the files</h4>
      <div role="radiogroup" aria-labelledby={id} className={styles.themes}>
        {shown.map(({ name, page, accents }) => (
          <label key={name} className={styles.theme} title={name}>
            <CoverRadio name={id} checked={name === chosen} onChange={() => onChoose(name)} />
            <span className={styles.picture} style={{ background: page }}>
              {accents.map((hex, index) => (
                <span key={index} style={{ background: hex }} />
              ))}
            </span>
            <bdi>{name}</bdi>
          </label>
        ))}
      </div>
      {moreButton}
    </div>
  );
}
