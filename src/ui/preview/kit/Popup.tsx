import { useState, type ReactNode } from 'react';
import { classes } from '../../controls/classes.ts';
import styles from './Popup.module.css';
import text from './type.module.css';

interface TriggerProps {
  'aria-expanded': boolean;
  onClick(): void;
}

interface PopupProps {
  trigger(props: TriggerProps): ReactNode;
  /** Must take the focus when it appears: the popup closes once the focus leaves. */
  children(close: () => void): ReactNode;
}

/** Opens in place and not in a portal, so that it stays inside the previewed theme. */
export function Popup({ trigger, children }: PopupProps) {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [isOpen, setOpen] = useState(false);
  const close = () => {
    anchor?.querySelector('button')?.focus();
    setOpen(false);
  };
  return (
    <div
      ref={setAnchor}
      className={styles.anchor}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
      onKeyDownCapture={(event) => isOpen && event.key === 'Escape' && close()}
      // Safari does not focus a clicked button, so the popup would close and open again.
      onMouseDown={(event) => isOpen && event.preventDefault()}
    >
      {trigger({ 'aria-expanded': isOpen, onClick: isOpen ? close : () => setOpen(true) })}
      {isOpen && <div className={styles.popup}>{children(close)}</div>}
    </div>
  );
}

/** Shows on hover and on focus. The control inside carries the same text as its name. */
export function Tooltip({ label, children }: { label: string; children: ReactNode }) {
  const [isDismissed, setDismissed] = useState(false);
  return (
    <span
      className={styles.tipped}
      onKeyDown={(event) => setDismissed(event.key === 'Escape')}
      onPointerEnter={() => setDismissed(false)}
      onFocus={() => setDismissed(false)}
    >
      {children}
      {!isDismissed && <TooltipText>{label}</TooltipText>}
    </span>
  );
}

export const TooltipText = ({ children }: { children: string }) => (
  <span role="tooltip" className={classes(styles.tooltip, text.bodySmall)}>
    {children}
  </span>
);
