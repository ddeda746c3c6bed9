import { useEffect, useRef, useState, type ComponentProps } from 'react';
import { parseColor, tryParseColor } from '../../color/parse.ts';
import { messageOf } from '../../lib/messages.ts';

interface ColorTextOptions {
  value: string | null;
  onChange(text: string): void;
  onChangeEnd?(): void;
  onClear?(): void;
}

/** What the user typed. It is shown for as long as the field's value is `standsFor`. */
interface Entry {
  text: string;
  standsFor: string | null;
  error: string | null;
  applied?: true;
}

/** `#675` may be a colour or the start of one, so it counts only after a pause. */
const PAUSE_MS = 700;
const LOOKS_FINISHED = /^\W*[\da-f]{6}\W*$|\)\W*$/i;

/** Keeps the typed text as typed, and passes on only what reads as a colour. */
export function useColorText({ value, onChange, onChangeEnd, onClear }: ColorTextOptions) {
  const [entry, setEntry] = useState<Entry | null>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), [value]);
  if (entry && entry.standsFor !== value) setEntry(null);

  function commit(text: string) {
    clearTimeout(timer.current);
    if (onClear && text.trim() === '') {
      setEntry(null);
      return onClear();
    }
    try {
      const color = parseColor(text).text;
      setEntry({ text, standsFor: color, error: null, applied: true });
      if (color !== value) onChange(color);
      onChangeEnd?.();
    } catch (error) {
      setEntry({ text, standsFor: value, error: messageOf(error) });
    }
  }

  const inputProps: ComponentProps<'input'> = {
    value: entry?.text ?? value ?? '',
    onChange({ target: { value: text }, nativeEvent }) {
      clearTimeout(timer.current);
      const pasted =
        nativeEvent instanceof InputEvent && nativeEvent.inputType === 'insertFromPaste';
      if (pasted || (LOOKS_FINISHED.test(text) && tryParseColor(text))) return commit(text);
      setEntry({ text, standsFor: value, error: null });
      if (text.trim() !== '') timer.current = setTimeout(() => commit(text), PAUSE_MS);
    },
    onFocus: ({ target }) => target.select(),
    onBlur: () => entry && !entry.applied && commit(entry.text),
    onKeyDown(event) {
      if (event.key === 'Enter' && entry) commit(entry.text);
      if (event.key === 'Escape' && entry?.error) {
        event.stopPropagation();
        setEntry(null);
      }
    },
  };
  return { error: entry?.error ?? null, isUnapplied: entry !== null && !entry.applied, inputProps };
}
