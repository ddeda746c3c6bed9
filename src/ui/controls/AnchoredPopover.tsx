import type { ReactNode, RefObject } from 'react';
import { Popover, type PopoverProps } from 'react-aria-components';
import styles from './Overlay.module.css';

export interface AnchoredPopoverProps {
  anchor: RefObject<Element | null>;
  label: string;
  /** By default beside the anchor, or below it on a phone. */
  placement?: PopoverProps['placement'];
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export default function AnchoredPopover({
  anchor,
  label,
  placement,
  onClose,
  children,
}: AnchoredPopoverProps) {
  const beside = matchMedia('(width < 760px)').matches ? 'bottom' : 'end top';
  return (
    // With no `Dialog` inside, the popover is the dialog, and its hidden dismiss buttons lie within.
    <Popover
      isOpen
      aria-label={label}
      triggerRef={anchor}
      onOpenChange={onClose}
      className={styles.popover}
      placement={placement ?? beside}
      offset={6}
      containerPadding={8}
    >
      <div className={styles.popoverBody}>{children}</div>
    </Popover>
  );
}
