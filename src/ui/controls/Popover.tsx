import type { ReactNode, RefObject } from 'react';
import {
  Dialog,
  DialogTrigger,
  Popover as AriaPopover,
  type PopoverProps as AriaProps,
} from 'react-aria-components';
import styles from './Overlay.module.css';

interface PopoverProps {
  /** A `Button`, an `IconButton`, or any React Aria button. */
  trigger: ReactNode;
  label: string;
  placement?: AriaProps['placement'];
  children: ReactNode | ((close: () => void) => ReactNode);
}

export function Popover({ trigger, label, placement = 'bottom start', children }: PopoverProps) {
  return (
    <DialogTrigger>
      {trigger}
      <AriaPopover className={styles.popover} placement={placement} offset={6} containerPadding={8}>
        <Dialog aria-label={label} className={styles.popoverBody}>
          {({ close }) => (typeof children === 'function' ? children(close) : children)}
        </Dialog>
      </AriaPopover>
    </DialogTrigger>
  );
}

interface AnchoredPopoverProps {
  anchor: RefObject<Element | null>;
  label: string;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function AnchoredPopover({ anchor, label, onClose, children }: AnchoredPopoverProps) {
  const placement = matchMedia('(width < 760px)').matches ? 'bottom' : 'end top';
  return (
    <AriaPopover
      isOpen
      triggerRef={anchor}
      onOpenChange={onClose}
      className={styles.popover}
      placement={placement}
      offset={14}
      containerPadding={8}
    >
      <Dialog aria-label={label} className={styles.popoverBody}>
        {children}
      </Dialog>
    </AriaPopover>
  );
}
