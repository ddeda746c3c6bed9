import { createContext, lazy, memo, use } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import type { ParsedColor } from '../../color/parse.ts';
import { Boundary } from './Boundary.tsx';
import { classes } from './classes.ts';
import { paint } from './paint.ts';
import styles from './PickerButton.module.css';
import { Popover } from './Popover.tsx';

const ColorPicker = lazy(() => import('../picker/ColorPicker.tsx'));

interface Picking {
  color: ParsedColor | null;
  onChange(text: string): void;
  onChangeEnd?(): void;
  refusal?: string;
}

/** Carries the colour past the button and the popover, so that a drag does not draw those again. */
const PickingContext = createContext<Picking | null>(null);

function Chip() {
  const color = use(PickingContext)?.color;
  return <span style={{ background: color ? paint(color) : undefined }} />;
}

function Picker() {
  const picking = use(PickingContext);
  return picking?.color && <ColorPicker {...picking} color={picking.color} />;
}

interface Look {
  label: string;
  /** The theme chose this colour. */
  isImplied: boolean;
}

const Frame = memo(({ label, isImplied, isDisabled }: Look & { isDisabled: boolean }) => {
  const swatch = (
    <AriaButton
      className={classes(styles.swatch, isImplied && styles.implied)}
      aria-label={`Pick ${label}`}
      isDisabled={isDisabled}
    >
      <Chip />
    </AriaButton>
  );
  return (
    // Centred, it stays within the settings panel and hides none of the preview.
    <Popover trigger={swatch} label={`${label} picker`} placement="bottom">
      <Boundary subject="The picker" loading={<div className={styles.pickerSpace} />}>
        <Picker />
      </Boundary>
    </Popover>
  );
});

/** A swatch that opens the picker. */
export const PickerButton = ({ label, isImplied, ...picking }: Look & Picking) => (
  <PickingContext value={picking}>
    <Frame {...{ label, isImplied }} isDisabled={!picking.color} />
  </PickingContext>
);
