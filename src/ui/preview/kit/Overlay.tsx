import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './Overlay.module.css';
import text from './type.module.css';

interface OverlayProps {
  kind: 'dialog' | 'sheet';
  title: string;
  /** The label of the button that opens it again. */
  opener: string;
  /** What lies under the scrim. */
  behind: ReactNode;
  children(close: () => void): ReactNode;
}

/** Covers only its own small screen, so that the theme can be edited while it is open. */
export function Overlay({ kind, title, opener, behind, children }: OverlayProps) {
  const titleId = useId();
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  // It starts open, but takes the focus only when someone opens it.
  const [phase, setPhase] = useState<'shown' | 'opened' | 'closed'>('shown');
  const close = () => setPhase('closed');

  useEffect(() => {
    if (phase !== 'shown') (panel.current ?? button.current)?.focus();
  }, [phase]);

  return (
    <div className={styles.stage}>
      <div className={styles.behind} inert={phase !== 'closed'}>
        {behind}
        <Button ref={button} kind="tonal" onClick={() => setPhase('opened')}>
          {opener}
        </Button>
      </div>
      {phase !== 'closed' && (
        <div className={styles.scrim} onClick={(e) => e.target === e.currentTarget && close()}>
          <div
            ref={panel}
            role="dialog"
            aria-labelledby={titleId}
            tabIndex={-1}
            className={styles[kind]}
            onKeyDown={(event) => event.key === 'Escape' && close()}
          >
            <p id={titleId} className={kind === 'dialog' ? text.headlineSmall : text.titleLarge}>
              {title}
            </p>
            {children(close)}
          </div>
        </div>
      )}
    </div>
  );
}
