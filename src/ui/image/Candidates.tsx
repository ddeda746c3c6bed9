import { Check } from 'lucide-react';
import { useId } from 'react';
import { inkOn } from '../../color/contrast.ts';
import type { Candidate } from '../../color/image/candidates.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import styles from './Chooser.module.css';

interface CandidatesProps {
  candidates: readonly Candidate[];
  value: string | undefined;
  onChange(hex: string): void;
}

const percent = (share: number) => (share < 0.01 ? '<1%' : `${Math.round(share * 100)}%`);

function summaryOf(candidates: readonly Candidate[]): string {
  if (candidates.every(({ isGrey }) => isGrey)) {
    return 'This image is grey: it has no hue to build on. Its greys give a grey theme.';
  }
  return candidates.every(({ isFlat }) => isFlat)
    ? 'The exact colours of this image, best first, with the area each covers.'
    : 'The main colours of this image, best first, with the area each covers.';
}

export function Candidates({ candidates, value, onChange }: CandidatesProps) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label="Candidates" className={styles.candidates}>
      <p role="status">{summaryOf(candidates)}</p>
      {candidates.map(({ hex, share }) => (
        <div key={hex} className={styles.candidate}>
          <label style={{ background: hex, color: inkOn(hex) }}>
            <CoverRadio
              name={name}
              aria-label={`${hex}, ${percent(share)}`}
              checked={hex === value}
              onChange={() => onChange(hex)}
            />
            {percent(share)}
            {hex === value && <Check aria-hidden />}
          </label>
          <CopyButton text={hex} />
        </div>
      ))}
    </div>
  );
}
