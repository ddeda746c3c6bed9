import { X } from 'lucide-react';
import { useId } from 'react';
import { sentenceCase } from '../../lib/casing.ts';
import { CORE_PALETTES, type CorePalette } from '../../theme/roles.ts';
import { IconButton } from '../controls/Button.tsx';
import { ColorChip } from '../controls/ColorChip.tsx';
import { Field } from '../controls/Field.tsx';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import styles from './Chooser.module.css';
import type { SeedChoice } from './seed-choice.ts';

interface SeedSlotsProps {
  choice: SeedChoice;
  /** The seed that the next candidate or pixel goes to. */
  active: CorePalette;
  onActivate(seed: CorePalette): void;
  onClear(seed: CorePalette): void;
}

export function SeedSlots({ choice, active, onActivate, onClear }: SeedSlotsProps) {
  const name = useId();
  return (
    <Field label="Use as" hint="Select a row, then a colour or a pixel. Empty rows change nothing.">
      <div role="radiogroup" aria-label="Seed to fill" className={styles.slots}>
        {CORE_PALETTES.map((seed) => {
          const [hex, label] = [choice[seed], sentenceCase(seed)];
          return (
            <div key={seed} className={styles.slot}>
              <CoverRadio
                name={name}
                aria-label={`${label} seed${hex ? `, ${hex}` : ''}`}
                checked={seed === active}
                onChange={() => onActivate(seed)}
              />
              {hex ? <ColorChip color={{ hex }} /> : <span className={styles.vacant} />}
              <span className={styles.name}>{label}</span>
              {hex && (
                <>
                  <span className={styles.value}>{hex}</span>
                  <IconButton
                    icon={X}
                    label={`Clear ${label} seed`}
                    onPress={() => onClear(seed)}
                  />
                </>
              )}
            </div>
          );
        })}
      </div>
    </Field>
  );
}
