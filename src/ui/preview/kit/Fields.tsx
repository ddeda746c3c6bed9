import { ChevronDown, CircleAlert, type LucideIcon } from 'lucide-react';
import { useId, useState, type ComponentProps } from 'react';
import { classes } from '../../controls/classes.ts';
import styles from './Fields.module.css';
import { Options } from './Menu.tsx';
import { Popup } from './Popup.tsx';
import text from './type.module.css';

interface TextFieldProps extends ComponentProps<'input'> {
  label: string;
  kind?: 'filled' | 'outlined';
  icon?: LucideIcon;
  hint?: string;
  error?: string;
}

export function TextField({
  label,
  kind = 'outlined',
  icon,
  hint,
  error,
  ...input
}: TextFieldProps) {
  const id = useId();
  const Icon = error ? CircleAlert : icon;
  const note = error ?? hint;
  return (
    <div className={classes(styles.field, error && styles.invalid)}>
      <label className={classes(styles.box, styles[kind])}>
        <span className={styles.lines}>
          <span className={classes(styles.label, text.bodySmall)}>{label}</span>
          <input
            autoComplete="off"
            spellCheck={false}
            {...input}
            className={text.bodyLarge}
            aria-invalid={Boolean(error)}
            aria-describedby={note && id}
          />
        </span>
        {Icon && <Icon aria-hidden />}
      </label>
      {note && (
        <p id={id} className={classes(styles.note, text.bodySmall)}>
          {note}
        </p>
      )}
    </div>
  );
}

export function SelectField({ label, options }: { label: string; options: [string, ...string[]] }) {
  const id = useId();
  const [value, setValue] = useState(options[0]);
  return (
    <div className={styles.field}>
      <Popup
        trigger={(props) => (
          <button
            {...props}
            type="button"
            aria-haspopup="listbox"
            aria-controls={props['aria-expanded'] ? id : undefined}
            className={classes(styles.box, styles.outlined)}
          >
            <span className={styles.lines}>
              <span className={classes(styles.label, text.bodySmall)}>{label}</span>
              <span className={text.bodyLarge}>{value}</span>
            </span>
            <ChevronDown aria-hidden />
          </button>
        )}
      >
        {(close) => (
          <Options
            {...{ id, label, options, value }}
            onChange={(option) => {
              setValue(option);
              close();
            }}
          />
        )}
      </Popup>
    </div>
  );
}
