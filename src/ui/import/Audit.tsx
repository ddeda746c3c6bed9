import { counted } from '../../lib/messages.ts';
import { withKept } from '../../theme/settings/imported/release.ts';
import type { KeptLibrary, KeptSlot } from '../../theme/settings/kept.ts';
import { Button } from '../controls/Button.tsx';
import { LibraryCheck } from '../preview/libraries/LibraryCheck.tsx';
import styles from './Found.module.css';
import type { PendingImport } from './use-pending-import.ts';

/** The pairs that a library's components paint with the theme, and the ways to mend them. */
export function Audit({ pending, library }: { pending: PendingImport; library: KeptLibrary }) {
  const { choice, setChoice, settings } = pending;
  const { inherited = [] } = choice;
  const choiceWith = (kept: KeptSlot[]) => ({
    ...choice,
    // The colours added in this dialog are in `settings` already, and must not be added twice.
    settings: { ...withKept(settings, kept), custom: choice.settings.custom ?? [] },
  });
  function fillIn() {
    const kept = settings.kept.filter(
      ({ mode, slot }) => mode !== 'dark' || !inherited.includes(slot),
    );
    setChoice({ ...choiceWith(kept), inherited: [] });
  }
  return (
    <>
      {inherited.length > 0 && (
        <div className={styles.note}>
          <p>
            The dark rule leaves out {counted(inherited.length, 'colour')}, such as --{inherited[0]}
            . As in a browser, the light value holds there.
          </p>
          <Button onPress={fillIn}>Fill in dark values</Button>
        </div>
      )}
      <LibraryCheck
        isInline
        settings={settings}
        format={library}
        onRepair={(kept) => setChoice(choiceWith(kept))}
      />
    </>
  );
}
