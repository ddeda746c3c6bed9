import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './Dialog.module.css';
import text from './text.module.css';

interface DialogProps {
  title: string;
  detail: string;
  /** The button that submits it. */
  action: ReactNode;
  onSubmit(values: FormData): void;
  onClose(): void;
  children?: ReactNode;
}

/** Covers only its own preview, so that the theme can be edited while it is open. */
export function Dialog({ title, detail, action, onSubmit, onClose, children }: DialogProps) {
  const id = useId();
  const form = useRef<HTMLFormElement>(null);
  // Read while rendering, because the page behind turns inert and loses the focus in the commit.
  const [opener] = useState(document.activeElement);
  useEffect(() => {
    form.current?.querySelector<HTMLElement>('input, button')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, [opener]);

  return (
    <div
      className={styles.scrim}
      onClick={(event) => event.target === event.currentTarget && onClose()}
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
    >
      <div role="dialog" aria-labelledby={id} className={styles.dialog}>
        <form
          ref={form}
          noValidate
          onSubmit={(event) => {
            event.preventDefault();
            onSubmit(new FormData(event.currentTarget));
          }}
        >
          <div className={styles.body}>
            <div>
              <h3 id={id} className={text.heading}>
                {title}
              </h3>
              <p className={styles.detail}>{detail}</p>
            </div>
            {children}
          </div>
          <div className={styles.foot}>
            <Button onClick={onClose}>Cancel</Button>
            {action}
          </div>
        </form>
      </div>
    </div>
  );
}
