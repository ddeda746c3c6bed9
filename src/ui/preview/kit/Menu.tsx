import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { ListBox, ListBoxItem, Menu, MenuItem, Separator } from 'react-aria-components';
import { classes } from '../../controls/classes.ts';
import styles from './Menu.module.css';
import type { ChoiceProps } from './Radios.tsx';
import { useSay } from './Snackbar.tsx';
import state from './state.module.css';
import text from './type.module.css';

const ITEM = classes(styles.item, state.layer, text.labelLarge);

/** React Aria's `autoFocus` can stop at the list itself when a native button opened it. */
const takeFocus = (item: HTMLElement | null) => item?.focus();

/** With `onClose` it was opened by a button, and takes the focus. */
export function TripMenu({ onClose }: { onClose?(): void }) {
  const say = useSay();
  return (
    <Menu
      aria-label="Trip actions"
      className={styles.menu}

      onAction={(done) => say(`The trip was ${done}.`)}
      onClose={onClose}
    >
      <MenuItem ref={onClose && takeFocus} id="renamed" textValue="Rename" className={ITEM}>
        <Pencil aria-hidden /> Rename
      </MenuItem>
      <MenuItem id="duplicated" textValue="Duplicate" className={ITEM}>
        <Copy aria-hidden /> Duplicate
      </MenuItem>
      <MenuItem isDisabled textValue="Download" className={ITEM}>
        <Download aria-hidden /> Download
      </MenuItem>
      <Separator className={styles.separator} />
      <MenuItem id="deleted" textValue="Delete" className={classes(ITEM, styles.danger)}>
        <Trash2 aria-hidden /> Delete
      </MenuItem>
    </Menu>
  );
}

export function Options({
  id,
  label,
  options,
  value,
  onChange,
}: ChoiceProps<string> & { id: string }) {
  return (
    <ListBox
      id={id}
      aria-label={label}
      className={styles.menu}
      selectionMode="single"
      selectedKeys={[value]}
      onSelectionChange={([key]) => onChange(String(key ?? value))}
    >
      {options.map((option) => (
        <ListBoxItem
          key={option}
          ref={option === value ? takeFocus : undefined}
          id={option}
          className={ITEM}
        >
          {option}
        </ListBoxItem>
      ))}
    </ListBox>
  );
}
