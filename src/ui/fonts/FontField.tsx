import { ChevronDown } from 'lucide-react';
import { edit, useSetting } from '../../state/settings-store.ts';
import { Button } from '../controls/Button.tsx';
import { Field } from '../controls/Field.tsx';
import { Popover } from '../controls/Popover.tsx';
import { Anchor } from '../settings/Anchor.tsx';
import { useReset } from '../settings/bound-controls.tsx';
import { Inline } from '../settings/Inline.tsx';
import { addFonts } from './add-fonts.ts';
import { fontLabel, fontStack, type FontKey } from './font-families.ts';
import styles from './FontField.module.css';
import { FontList } from './FontList.tsx';
import { useOwnFonts } from './own-fonts.ts';
import { useMissingFonts } from './use-missing-fonts.ts';

const MISSING =
  'This font is not on this device, so the preview shows a stand-in. The link and the exports still name it.';

export function FontField({ setting, label }: { setting: FontKey; label: string }) {
  const font = useSetting(setting);
  const isMissing = useMissingFonts().includes(font);
  const failure = useOwnFonts((state) => state.failure);
  const isForCode = setting === 'monoFont';
  const trigger = (
    <Button className={styles.font} aria-label={`${label}: ${fontLabel(font)}`}>
      <span style={{ fontFamily: fontStack(font, isForCode ? 'system-mono' : undefined) }}>
        {fontLabel(font)}
      </span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Anchor name={setting} focus="[aria-expanded]">
      <Inline>
        <Field
          label={label}
          onReset={useReset(setting)}
          hint={isMissing && (failure ? `It could not be loaded. ${failure}` : MISSING)}
        >
          <Popover trigger={trigger} label={label}>
            {(close) => (
              <FontList
                current={font}
                isForCode={isForCode}
                onChoose={(chosen) => {
                  edit({ [setting]: chosen });
                  close();
                }}
                onFiles={(files) => {
                  void addFonts(files, setting);
                  close();
                }}
              />
            )}
          </Popover>
        </Field>
      </Inline>
    </Anchor>
  );
}
