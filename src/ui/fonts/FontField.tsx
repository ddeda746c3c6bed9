import { Check, ChevronDown } from 'lucide-react';
import { useId, useMemo, useState } from 'react';
import { edit, useSetting } from '../../state/settings-store.ts';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import { Button } from '../controls/Button.tsx';
import { ErrorText, Field } from '../controls/Field.tsx';
import { Popover } from '../controls/Popover.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { useReset } from '../settings/bound-controls.tsx';
import {
  FONT_SHELVES,
  fontLabel,
  fontStack,
  isListed,
  isOnDevice,
  typedFamily,
} from './font-families.ts';
import styles from './FontField.module.css';

interface FontListProps {
  font: string;
  onChoose(font: string): void;
}

function OtherFamily({ font, onChoose }: FontListProps) {
  const id = useId();
  const [typed, setTyped] = useState(isListed(font) ? '' : font);
  const family = typedFamily(plainText(typed));
  const isTooLong = family.length > LONGEST_NAME;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onChoose(family);
      }}
    >
      <Field label="Any other family" htmlFor={id}>
        <div className={styles.other}>
          <TextInput
            id={id}
            placeholder="Your brand’s font"
            value={typed}
            aria-invalid={isTooLong}
            onChange={(event) => setTyped(event.target.value)}
          />
          <Button type="submit" isDisabled={!family || isTooLong}>
            Use
          </Button>
        </div>
        {isTooLong && <ErrorText>A name may have {LONGEST_NAME} characters at most.</ErrorText>}
      </Field>
    </form>
  );
}

const FontList = ({ font, onChoose }: FontListProps) => (
  <div className={styles.list}>
    {Object.entries(FONT_SHELVES).map(([shelf, fonts]) => (
      <div key={shelf} role="group" aria-label={shelf}>
        <p aria-hidden>{shelf}</p>
        {fonts.map((each) => (
          <button
            key={each}
            type="button"
            aria-current={each === font}
            style={{ fontFamily: fontStack(each) }}
            onClick={() => onChoose(each)}
          >
            {fontLabel(each)}
            {each === font && <Check aria-hidden />}
          </button>
        ))}
      </div>
    ))}
    <OtherFamily font={font} onChoose={onChoose} />
  </div>
);

export function FontField({
  setting,
  label,
}: {
  setting: 'headingFont' | 'bodyFont';
  label: string;
}) {
  const font = useSetting(setting);
  const isMissing = useMemo(() => !isListed(font) && !isOnDevice(font), [font]);
  const trigger = (
    <Button className={styles.font} aria-label={`${label}: ${fontLabel(font)}`}>
      <span style={{ fontFamily: fontStack(font) }}>{fontLabel(font)}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Field
      label={label}
      onReset={useReset(setting)}
      hint={
        isMissing &&
        'This font is not on this device, so the preview shows a stand-in. The link and the exports still name it.'
      }
    >
      <Popover trigger={trigger} label={label}>
        {(close) => (
          <FontList
            font={font}
            onChoose={(chosen) => {
              edit({ [setting]: chosen });
              close();
            }}
          />
        )}
      </Popover>
    </Field>
  );
}
