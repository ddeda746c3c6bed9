import { Check, Info, TriangleAlert, X } from 'lucide-react';
import { createPortal } from 'react-dom';
import { dismiss, holdNotices, useNotices } from '../../state/notices.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import styles from './Notices.module.css';

const ICONS = {
  done: <Check aria-hidden />,
  news: <Info aria-hidden />,
  problem: <TriangleAlert aria-hidden />,
};

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return createPortal(
    // The data attribute keeps notices usable while a dialog makes the rest of the page inert.
    <section
      aria-label="Notices"
      aria-live="polite"
      data-react-aria-top-layer
      className={styles.notices}
      onPointerOver={() => holdNotices(true)}
      onPointerOut={() => holdNotices(false)}
      onFocus={() => holdNotices(true)}
      onBlur={() => holdNotices(false)}
    >
      {notices.map(({ id, kind, title, text, actions = [] }) => (
        <div
          key={id}
          role={kind === 'problem' ? 'alert' : 'status'}
          className={classes(styles.notice, styles[kind])}
        >
          {ICONS[kind]}
          <div className={styles.message}>
            <div>
              <strong>{title}</strong>
              {text && <p>{text}</p>}
            </div>
            {actions.length > 0 && (
              <div className={styles.actions}>
                {actions.map(({ label, run }) => (
                  <Button
                    key={label}
                    onPress={() => {
                      if (kind === 'done') dismiss(id);
                      run();
                    }}
                  >
                    {label}
                  </Button>
                ))}
              </div>
            )}
          </div>
          {kind !== 'done' && <IconButton icon={X} label="Dismiss" onPress={() => dismiss(id)} />}
        </div>
      ))}
    </section>,
    document.body,
  );
}
