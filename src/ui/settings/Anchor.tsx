import { useEffect, useRef, type ReactNode } from 'react';
import { isTyping } from '../shell/shortcuts.ts';
import { usePanel } from './panel-store.ts';
import styles from './Settings.module.css';

interface AnchorProps {
  name: string;
  /** A selector for the part that takes the focus. By default it is the first field. */
  focus?: string;
  children: ReactNode;
}

const FIRST_FIELD = 'input:not([type=radio]), input:checked, select';
const FLASH_MS = 1600;

/** Marks a control that `showControl` can lead to. */
export function Anchor({ name, focus = FIRST_FIELD, children }: AnchorProps) {
  const box = useRef<HTMLDivElement>(null);
  const isWanted = usePanel(({ wanted }) => wanted === name);
  useEffect(() => {
    if (!isWanted || !box.current) return;
    usePanel.setState({ wanted: null });
    box.current.scrollIntoView({ block: 'nearest' });
    const target =
      box.current.querySelector<HTMLElement>(focus) ?? box.current.querySelector('button');
    // On a touch screen, the keyboard would cover the preview that the designer has just pointed at.
    const opensKeyboard = isTyping(target) && matchMedia('(pointer: coarse)').matches;
    if (!opensKeyboard) target?.focus({ preventScroll: true });
    // A control that is focused after a click gets no ring from the browser, so the eye needs one.
    const outlineColor = getComputedStyle(box.current).getPropertyValue('--focus');
    const ring = { outlineStyle: 'solid', outlineColor };
    box.current.animate([ring, ring, { ...ring, outlineColor: 'transparent' }], FLASH_MS);
  }, [isWanted, focus]);
  return (
    <div ref={box} className={styles.anchor}>
      {children}
    </div>
  );
}
