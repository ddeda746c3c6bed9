import { useEffect, useRef, useState, type ComponentProps } from 'react';
import { parseColor, tryParseColor } from '../../color/parse.ts';
import { isComputed } from '../../color/pasted.ts';
import { messageOf } from '../../lib/messages.ts';

interface ColorTextOptions {
  value: string | null;
  onChange(text: string): void;
  onChangeEnd?(): void;
  onClear?(): void;
}

/** What the user typed. It is shown for as long as the field's value is `standsFor`. */
interface TypedText {
  text: string;
  standsFor: string | null;
  error: string | null;
  applied?: true;
}

/** `#675` may be a colour or the start of one, so it counts only after a pause. */
const PAUSE_MS = 700;
const LOOKS_FINISHED = /^\W*[\da-f]{6}\W*$|\)\W*$/i;

const NOT_LOADED = 'The part that works out such colours did not load. Check your connection.';

/** Keeps the typed text as typed, and passes on only what reads as a colour. */
export function useColorText({ value, onChange, onChangeEnd, onClear }: ColorTextOptions) {
  const [typed, setTyped] = useState<TypedText | null>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  /** Counts up whenever a colour that is still being worked out is no longer wanted. */
  const turn = useRef(0);
  function cancel() {
    clearTimeout(timer.current);
    turn.current++;
  }
  useEffect(() => cancel, [value]);
  if (typed && typed.standsFor !== value) setTyped(null);

  function apply(text: string, parse: typeof parseColor) {
    try {
      const color = parse(text).text;
      setTyped({ text, standsFor: color, error: null, applied: true });
      if (color !== value) onChange(color);
      onChangeEnd?.();
    } catch (error) {
      setTyped({ text, standsFor: value, error: messageOf(error) });
    }
  }

  function commit(text: string) {
    cancel();
    if (onClear && text.trim() === '') {
      setTyped(null);
      return onClear();
    }
    if (!isComputed(text)) return apply(text, parseColor);
    const own = turn.current;
    setTyped({ text, standsFor: value, error: null });
    import('../../color/parse-computed.ts').then(
      ({ parseAnyColor }) => own === turn.current && apply(text, parseAnyColor),
      () => own === turn.current && setTyped({ text, standsFor: value, error: NOT_LOADED }),
    );
  }

  const inputProps: ComponentProps<'input'> = {
    value: typed?.text ?? value ?? '',
    onChange({ target: { value: text }, nativeEvent }) {
      cancel();
      const pasted =
        nativeEvent instanceof InputEvent && nativeEvent.inputType === 'insertFromPaste';
      if (pasted || (LOOKS_FINISHED.test(text) && tryParseColor(text))) return commit(text);
      setTyped({ text, standsFor: value, error: null });
      if (text.trim() !== '') timer.current = setTimeout(() => commit(text), PAUSE_MS);
    },
    onFocus: ({ target }) => target.select(),
    onBlur: () => typed && !typed.applied && commit(typed.text),
    onKeyDown(event) {
      if (event.key === 'Enter' && typed) commit(typed.text);
      if (event.key === 'Escape' && typed?.error) {
        event.stopPropagation();
        setTyped(null);
      }
    },
  };
  return { error: typed?.error ?? null, isUnapplied: typed !== null && !typed.applied, inputProps };
}
