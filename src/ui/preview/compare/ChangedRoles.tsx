import { Camera, History } from 'lucide-react';
import { memo, useDeferredValue } from 'react';
import type { Swatch } from '../../../color/rgb.ts';
import { edit, useSettingsStore } from '../../../state/settings-store.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { showRole, useView } from '../../../state/view-store.ts';
import { roleLabel } from '../../../theme/lookup.ts';
import { SCHEMES, schemeId, type SchemeId } from '../../../theme/roles.ts';
import { writeLink } from '../../../theme/settings/link.ts';
import type { Theme } from '../../../theme/types.ts';
import { Button } from '../../controls/Button.tsx';
import { ColorChip } from '../../controls/ColorChip.tsx';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { Hint } from '../../controls/Field.tsx';
import { useShownModes } from '../../controls/SchemeControls.tsx';
import { useShowMore } from '../../controls/ShowMore.tsx';
import { setPreview, usePreview } from '../preview-store.ts';
import styles from './ChangedRoles.module.css';
import { changedRoles } from '../../../theme/changed-roles.ts';
import { useBuildPlain, useReference } from './reference-theme.ts';

function Sample({ color }: { color: Swatch | undefined }) {
  if (!color) return <span />;
  return (
    <CopyButton text={color.hex} className={styles.sample}>
      <ColorChip color={color} className={styles.chip} />
    </CopyButton>
  );
}

/** Few enough that both modes' largest changes are in sight together. */
const FIRST_SHOWN = 8;

const printDifference = (difference: number) => difference.toFixed(3);

const Changes = memo(function Changes(props: { theme: Theme; reference: Theme; id: SchemeId }) {
  const { theme, reference, id } = props;
  const { label, mode } = SCHEMES[id];
  const changes = changedRoles(reference.schemes[id].roles, theme.schemes[id].roles);
  const { shown, moreButton } = useShowMore(changes, FIRST_SHOWN, Infinity);
  return (
    <div className={styles.changes}>
      <h3>
        {label}:{' '}
        {changes.length === 1 ? '1 role differs' : `${changes.length || 'no'} roles differ`}
        {changes.length > 0 && <span>ΔE</span>}
      </h3>
      <ul>
        {shown.map(({ role, before, after, difference }) => (
          <li key={role}>
            <Sample color={after} />
            <Sample color={before} />
            {after ? (
              <button type="button" className={styles.role} onClick={() => showRole(role, mode)}>
                {roleLabel(theme, role)}
              </button>
            ) : (
              <span className={styles.role}>{roleLabel(reference, role)}</span>
            )}
            <span>
              {difference === null ? (after ? 'added' : 'removed') : printDifference(difference)}
            </span>
          </li>
        ))}
      </ul>
      {moreButton}
    </div>
  );
});

function SnapshotActions({ theme, snapshot }: { theme: Theme; snapshot: Theme }) {
  const isSame = useSettingsStore(({ present }) => present.link) === writeLink(snapshot.settings);
  return (
    <>
      <Hint>
        {isSame
          ? 'The snapshot holds the theme as it is now. Change a setting to see the two part.'
          : 'In the previews and in each pair below, your theme is on the left and the snapshot on the right.'}
      </Hint>
      <div className={styles.actions}>
        <Button icon={Camera} isDisabled={isSame} onPress={() => setPreview({ snapshot: theme })}>
          Retake
        </Button>
        <Button icon={History} isDisabled={isSame} onPress={() => edit(snapshot.settings)}>
          Go back to it
        </Button>
      </div>
    </>
  );
}

export default function ChangedRoles() {
  const theme = useTheme();
  useBuildPlain(theme.settings);
  const level = useView((state) => state.level);
  const isSnapshot = usePreview((state) => state.comparison === 'snapshot');
  const modes = useShownModes();
  // During a drag the previews come first, and the long lists follow when there is time.
  const listed = useDeferredValue(theme);
  const reference = useDeferredValue(useReference().theme);
  return (
    <section aria-label="Changed roles" className={styles.panel}>
      <h2>Changed roles</h2>
      {isSnapshot && reference ? (
        <SnapshotActions theme={theme} snapshot={reference} />
      ) : (
        <Hint>
          In the previews and in each pair below, your theme is on the left. On the right is
          Material’s Tonal spot from your primary seed alone.
        </Hint>
      )}
      {reference &&
        modes.map((mode) => (
          <Changes key={mode} theme={listed} reference={reference} id={schemeId(mode, level)} />
        ))}
      <Hint>
        ΔE is the distance in OKLab: about 0.02 is just noticeable, and black to white is 1.
      </Hint>
    </section>
  );
}
