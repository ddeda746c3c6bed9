import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal as AriaModal, ModalOverlay } from 'react-aria-components';
import { Button } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Overlay.module.css';

interface ModalProps {
  title: string;
  /** `large` has a fixed height, and leaves padding and scrolling to its content. */
  size?: 'small' | 'medium' | 'large';
  onClose(): void;
  footer?: ReactNode;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Modal({ title, size = 'medium', onClose, footer, children }: ModalProps) {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.backdrop}>
      <AriaModal className={classes(styles.modal, styles[size])}>
        <Dialog className={styles.dialog}>
          <div className={styles.head}>
            <Heading slot="title">{title}</Heading>
            <Button
              variant="quiet"
              icon={X}
              aria-label="Close"
              className={styles.close}
              onPress={onClose}
            />
          </div>
          <div className={styles.body}>{children}</div>
          {footer && <div className={styles.foot}>{footer}</div>}
        </Dialog>
      </AriaModal>
    </ModalOverlay>
  );
}
