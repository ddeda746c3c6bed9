import { CircleCheck } from 'lucide-react';
import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './Snackbar.module.css';

const SHOWN_MS = 4000;

export const Snackbar = ({ text, onClose }: { text: string; onClose(): void }) => (
  <div className={styles.snackbar}>
    <CircleCheck aria-hidden />
    <p>{text}</p>
    <Button kind="plain" onClick={onClose}>
      OK
    </Button>
  </div>
);

const SayContext = createContext<(text: string) => void>(() => {});

/** Gives a function that shows a text in the nearest host's snackbar. */
export const useSay = () => use(SayContext);

export function SnackbarHost({ children }: { children: ReactNode }) {
  const [text, say] = useState('');
  useEffect(() => {
    if (!text) return;
    const timer = setTimeout(say, SHOWN_MS, '');
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <SayContext value={say}>
      {children}
      <div aria-live="polite" className={styles.dock}>
        {text && <Snackbar text={text} onClose={() => say('')} />}
      </div>
    </SayContext>
  );
}
