import { FileUp } from 'lucide-react';
import { useId } from 'react';
import { LIMITS } from '../../formats/import/catalog.ts';
import { openDialog } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { Field, Hint } from '../controls/Field.tsx';
import styles from './Invitation.module.css';
import { PickFiles } from './PickFiles.tsx';

const FORMATS = {
  Themes: 'shadcn/ui, daisyUI, Bootstrap, Material Theme Builder, and Tonewright’s own',
  Code: 'CSS, Sass, Less, Tailwind and MUI configs, Android, Flutter, Xcode',
  Tokens: 'DTCG, Tokens Studio, Figma variables, Style Dictionary, JSON, YAML',
  Swatches: 'Adobe ASE, GIMP palettes, Coolors, a logo or a photo',
};

interface InvitationProps {
  files: File[];
  problem?: string;
  /** What is in the paste box. It outlives a failed reading, so that it can be mended. */
  text: string;
  onText(text: string): void;
}

export function Invitation({ files, problem, text, onText }: InvitationProps) {
  const id = useId();
  const isBlank = text.trim() === '';
  const read = () => isBlank || openDialog('import', [new File([text], 'Pasted text')]);
  return (
    <>
      {problem && (
        <div className={styles.problem}>
          <div role="alert">
            <strong>Nothing was imported</strong>
            <p>{problem}</p>
          </div>
          {/is missing\. Import/.test(problem) && (
            <PickFiles others={files}>Add the missing file</PickFiles>
          )}
        </div>
      )}
      <div className={styles.ways}>
        <div className={styles.well}>
          <FileUp aria-hidden />
          <strong>Drop files or a zip</strong>
          <PickFiles variant="primary" autoFocus={isBlank}>
            Choose files
          </PickFiles>
          <Hint>Up to {LIMITS.megabytes} MB. They never leave this device.</Hint>
        </div>
        <div className={styles.paste}>
          <Field label="Or paste colours, code or a link" htmlFor={id}>
            <textarea
              id={id}
              value={text}
              autoFocus={!isBlank}
              placeholder={'Ocean #146c94\nCoral rgb(255 111 97)\ncoolors.co/264653-2a9d8f-e9c46a'}
              autoCapitalize="off"
              spellCheck={false}
              onChange={(event) => onText(event.target.value)}
              onKeyDown={({ key, ctrlKey, metaKey }) =>
                key === 'Enter' && (ctrlKey || metaKey) && read()
              }
            />
          </Field>
          <Button isDisabled={isBlank} onPress={read}>
            Read the text
          </Button>
        </div>
      </div>
      <dl className={styles.formats}>
        {Object.entries(FORMATS).map(([kind, formats]) => (
          <div key={kind}>
            <dt>{kind}</dt>
            <dd>{formats}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
