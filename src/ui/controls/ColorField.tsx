import { useId, type ReactNode } from 'react';
import { tryParseColor, type ParsedColor } from '../../color/parse.ts';
import styles from './ColorField.module.css';
import { ErrorText, Field, Hint, type FieldProps } from './Field.tsx';
import { PickerButton } from './PickerButton.tsx';
import { TextInput } from './TextInput.tsx';
import { useColorText } from './use-color-text.ts';

interface ColorFieldProps extends FieldProps {
  /** Any text that `parseColor` reads; null while the colour is left to the theme. */
  value: string | null;
  /** The colour that applies while `value` is null. */
  implied?: string;
  /** Gets `parseColor`'s tidied text. */
  onChange(text: string): void;
  /** A drag or an entry is over. */
  onChangeEnd?(): void;
  /** Called when the text is emptied. Without it, an empty field is an error. */
  onClear?(): void;
  /** Why the last colour was not taken. The picker covers the field, so it says this too. */
  refusal?: string;
  /** Buttons after the text. */
  actions?: ReactNode;
  hideLabel?: boolean;
}

function noteOn({ alpha, p3, hex }: ParsedColor): string | null {
  if (alpha < 1) return `This colour is translucent. It is used opaque, as ${hex}.`;
  return p3 ? `This colour is outside sRGB. Where sRGB is needed, it becomes ${hex}.` : null;
}

/** A swatch that opens the picker, beside a text that takes any notation. */
export function ColorField(props: ColorFieldProps) {
  const { value, implied, onChange, onChangeEnd, onClear, refusal, actions, hideLabel, ...field } =
    props;
  const id = useId();
  const { error, isUnapplied, inputProps } = useColorText({
    value,
    onChange,
    onChangeEnd,
    onClear,
  });
  const shown = value ?? implied;
  const color = shown ? tryParseColor(shown) : null;
  const note = value && color && !error ? noteOn(color) : null;

  const control = (
    <div className={styles.control}>
      <div className={styles.row}>
        <div className={styles.box}>
          <PickerButton
            {...{ color, onChange, onChangeEnd, refusal }}
            label={field.label}
            isImplied={value === null}
          />
          <TextInput
            {...inputProps}
            id={id}
            className={styles.text}
            placeholder={implied}
            data-unapplied={isUnapplied || undefined}
            aria-label={hideLabel ? field.label : undefined}
            aria-invalid={error !== null}
            aria-describedby={error || note ? `${id}-message` : undefined}
          />
        </div>
        {actions}
      </div>
      {error && <ErrorText id={`${id}-message`}>{error}</ErrorText>}
      {refusal && <ErrorText>{refusal}</ErrorText>}
      {note && (
        <div id={`${id}-message`} role="status">
          <Hint>{note}</Hint>
        </div>
      )}
    </div>
  );
  if (hideLabel) return control;
  return (
    <Field {...field} htmlFor={id}>
      {control}
    </Field>
  );
}
