import { LIBRARY_LABELS } from '../../theme/settings/imported/labels.ts';
import type { KeptLibrary } from '../../theme/settings/kept.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { Card } from '../controls/Layout.tsx';
import { LibraryCheck } from '../preview/libraries/LibraryCheck.tsx';
import styles from './PairsSection.module.css';

/** An imported theme is exported from its kept values, which a repair of a role does not reach. */
export function KeptAudit({
  settings,
  library,
}: {
  settings: ThemeSettings;
  library: KeptLibrary;
}) {
  const label = LIBRARY_LABELS[library];
  return (
    <>
      <Card
        title={`Your ${label} theme`}
        hint={`The pairs that ${label}’s own components paint with the values that you imported.`}
      >
        <LibraryCheck isInline settings={settings} format={library} />
      </Card>
      <div className={styles.otherFormats}>
        <h2>In other formats</h2>
        <p>
          The rest of this page is about the roles, which style the previews and all other exports.
          Repairs made below leave your {label} values as they are.
        </p>
      </div>
    </>
  );
}
