import type { LucideIcon } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import { classes } from '../../../controls/classes.ts';
import styles from './Menu.module.css';

interface MenuItem {
  label: string;
  icon: LucideIcon;
  isDanger?: boolean;
  run(): void;
}

interface MenuProps {
  label: string;
  items: readonly MenuItem[];
  takesFocus: boolean;
  onClose(): void;
}

function moveFocus(event: KeyboardEvent) {
  const items = [...event.currentTarget.querySelectorAll('button')];
  const at = items.findIndex((item) => item === event.target);
  const next = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next % items.length)?.focus();
}

/** Not React Aria's menu, whose collections would add much to the first view's script. */
export function Menu({ label, items, takesFocus, onClose }: MenuProps) {
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (takesFocus) menu.current?.querySelector('button')?.focus();
  }, [takesFocus]);
  return (
    <div ref={menu} role="menu" aria-label={label} className={styles.menu} onKeyDown={moveFocus}>
      {items.map(({ label: name, icon: Icon, isDanger, run }, index) => (
        <button
          key={name}
          type="button"
          role="menuitem"
          tabIndex={index === 0 ? 0 : -1}
          className={classes(styles.item, isDanger && styles.danger)}
          onClick={() => {
            onClose();
            run();
          }}
        >
          <Icon aria-hidden />
          {name}
        </button>
      ))}
    </div>
  );
}
