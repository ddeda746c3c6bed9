import { MonitorSmartphone } from 'lucide-react';
import { useState } from 'react';
import { LONGEST_NAME, plainText } from '../../theme/settings/field.ts';
import { BUNDLED_FONTS, SYSTEM_STACKS } from '../../theme/tokens/fonts.ts';
import { ArrowGroup } from '../controls/ArrowGroup.tsx';
import { Button } from '../controls/Button.tsx';
import { ErrorText, Hint } from '../controls/Field.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { fontLabel, isMonospace, typedFamily } from './font-families.ts';
import styles from './FontField.module.css';
import { FontFileButton } from './FontFileButton.tsx';
import { FontShelf } from './FontShelf.tsx';
import { removeFamily, useOwnFonts } from './own-fonts.ts';
import {
  canListInstalledFonts,
  listInstalledFonts,
  useInstalledFonts,
} from './use-installed-fonts.ts';

interface FontListProps {
  current: string;
  /** Of the app's own fonts, offer only the monospace ones. */
  isForCode: boolean;
  onChoose(font: string): void;
  onFiles(files: File[]): void;
}

/** Every family that can be chosen, with a search that also takes any other name. */
export function FontList({ current, isForCode, onChoose, onFiles }: FontListProps) {
  const [typed, setTyped] = useState('');
  const family = typedFamily(plainText(typed));
  const isTooLong = family.length > LONGEST_NAME;
  const installed = useInstalledFonts(({ families }) => families);

  const query = fontLabel(family).toLowerCase();
  const found = (fonts: string[]) =>
    fonts.filter((font) => fontLabel(font).toLowerCase().includes(query));
  const suits = (font: string) => !isForCode || isMonospace(font);
  const own = found(useOwnFonts(({ families }) => families));
  const shelves = {
    'Installed here': found(installed ?? []),
    'Open fonts': found([...BUNDLED_FONTS.keys()].filter(suits)),
    'The reader’s own': found([...SYSTEM_STACKS.keys()].filter(suits)),
  };
  const matches = [...own, ...Object.values(shelves).flat()];
  const exact = matches.find((font) => fontLabel(font).toLowerCase() === query);
  const isUsable = family !== '' && !isTooLong;

  return (
    <div className={styles.list}>
      <TextInput
        autoFocus={matchMedia('(pointer: fine)').matches}
        aria-label="Search, or type any family"
        placeholder="Search, or type any family"
        value={typed}
        aria-invalid={isTooLong}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !isUsable) return;
          // Otherwise the key goes on to press the button that gets the focus back.
          event.preventDefault();
          onChoose(exact ?? matches[0] ?? family);
        }}
      />
      {isTooLong && <ErrorText>A name may have {LONGEST_NAME} characters at most.</ErrorText>}
      <ArrowGroup label="Families" className={styles.shelves}>
        <FontShelf
          title="Your files"
          fonts={own}
          onRemove={removeFamily}
          {...{ current, onChoose }}
        />
        {Object.entries(shelves).map(([title, fonts]) => (
          <FontShelf key={title} {...{ title, fonts, current, onChoose }} />
        ))}
        {isUsable && !exact && (
          <FontShelf title="By its name alone" fonts={[family]} {...{ current, onChoose }} />
        )}
      </ArrowGroup>
      {installed?.length === 0 && (
        <Hint>The browser did not allow a list of your fonts. Type a family’s name instead.</Hint>
      )}
      <div className={styles.sources}>
        <FontFileButton label="Font file" onChoose={onFiles} />
        {canListInstalledFonts() && (
          <Button icon={MonitorSmartphone} onPress={listInstalledFonts}>
            Installed fonts
          </Button>
        )}
      </div>
    </div>
  );
}
