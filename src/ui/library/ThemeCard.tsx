import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { ArrowGroup } from '../controls/ArrowGroup.tsx';
import { Button, IconButton } from '../controls/Button.tsx';
import { Popover } from '../controls/Popover.tsx';
import styles from './Library.module.css';
import { Thumbnail } from './Thumbnail.tsx';

export interface CardAction {
  label: string;
  icon: LucideIcon;
  run(): unknown;
}

interface ThemeCardProps {
  title: string;
  /** Absent if nothing of the record could be read. */
  settings: ThemeSettings | undefined;
  caption: ReactNode;
  /** Shown in place of the title, while renaming. */
  editor?: ReactNode;
  onOpen(): void;
  actions: CardAction[];
}

export function ThemeCard({ title, settings, caption, editor, onOpen, actions }: ThemeCardProps) {
  return (
    <li className={styles.card}>
      <button
        type="button"
        className={styles.open}
        aria-label={`Open ${title}`}
        disabled={!settings}
        onClick={onOpen}
      >
        <Thumbnail settings={settings} />
      </button>
      <div className={styles.text}>
        {editor ?? (
          <>
            <strong title={title}>{title}</strong>
            <span>{caption}</span>
          </>
        )}
      </div>
      <Popover
        label={`Actions for ${title}`}
        placement="bottom end"
        trigger={<IconButton icon={Ellipsis} label={`Actions for ${title}`} />}
      >
        {(close) => (
          <ArrowGroup label="Actions" className={styles.menu}>
            {actions.map(({ label, icon, run }, index) => (
              <Button
                key={label}
                data-arrow-item
                autoFocus={index === 0}
                variant="quiet"
                icon={icon}
                onPress={() => {
                  close();
                  run();
                }}
              >
                {label}
              </Button>
            ))}
          </ArrowGroup>
        )}
      </Popover>
    </li>
  );
}
