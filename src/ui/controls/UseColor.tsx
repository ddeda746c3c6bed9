import type { ReactNode } from 'react';
import { editAndTell } from '../../state/announced-edits.ts';
import { parseColor } from '../../color/parse.ts';
import { withAddedColor } from '../../state/setting-edits.ts';
import { sentenceCase } from '../../lib/casing.ts';
import { Button } from './Button.tsx';
import { CopyColor } from './ColorChip.tsx';
import { Popover } from './Popover.tsx';
import styles from './UseColor.module.css';

const SEEDS = ['primary', 'secondary', 'tertiary', 'neutral', 'error'] as const;

interface ChoicesProps {
  /** Any text that `parseColor` reads. */
  color: string;
  /** The name that it gets as a custom colour. */
  name?: string;
  onDone?(): void;
}

/** Buttons that make a colour a seed or a custom colour. */
export function UseColorChoices({ color, name = 'Custom', onDone }: ChoicesProps) {
  const parsed = parseColor(color);
  const apply: typeof editAndTell = (title, change) => {
    editAndTell(title, change);
    onDone?.();
  };
  const custom = { name, color: parsed.text, treatment: 'tonal' } as const;
  return (
    <div className={styles.choices}>
      <CopyColor color={parsed} text={parsed.text} className={styles.value} />
      <span className={styles.lead}>Use as</span>
      {SEEDS.map((seed) => (
        <Button
          key={seed}
          aria-label={`Use as ${seed}`}
          onPress={() => apply(`${parsed.text} is the ${seed} colour`, { [seed]: parsed.text })}
        >
          {sentenceCase(seed)}
        </Button>
      ))}
      <Button
        aria-label="Add as custom colour"
        onPress={() =>
          apply(`Added ${parsed.text} as a custom colour`, (now) => withAddedColor(now, custom))
        }
      >
        Custom
      </Button>
    </div>
  );
}

/** The same choices in a popover, behind any React Aria button. */
export function UseColor({ trigger, ...choices }: ChoicesProps & { trigger: ReactNode }) {
  return (
    <Popover trigger={trigger} label={`Use ${choices.color}`}>
      {(close) => <UseColorChoices {...choices} onDone={close} />}
    </Popover>
  );
}
