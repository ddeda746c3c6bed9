import { lazy, useRef, useState, type ReactNode } from 'react';
import { ButtonContext } from 'react-aria-components';
import type { AnchoredPopoverProps } from './AnchoredPopover.tsx';
import { Boundary } from './Boundary.tsx';

// Loaded on demand, because React Aria's popover also brings in its menus and collections.
const AnchoredPopover = lazy(() => import('./AnchoredPopover.tsx'));

interface PopoverProps extends Pick<AnchoredPopoverProps, 'label' | 'placement'> {
  /** A `Button`, an `IconButton`, or any React Aria button. */
  trigger: ReactNode;
  children: ReactNode | ((close: () => void) => ReactNode);
}

export function Popover({ trigger, label, placement = 'bottom start', children }: PopoverProps) {
  const anchor = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <ButtonContext value={{ ref: anchor, 'aria-expanded': isOpen, onPress: () => setOpen(true) }}>
        {trigger}
      </ButtonContext>
      {isOpen && (
        <Boundary subject="This panel" onClose={close}>
          <AnchoredPopover {...{ anchor, label, placement }} onClose={close}>
            {typeof children === 'function' ? children(close) : children}
          </AnchoredPopover>
        </Boundary>
      )}
    </>
  );
}
