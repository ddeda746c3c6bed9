import { capitalise } from '../../../lib/casing.ts';
import { edit, useSetting } from '../../../state/settings-store.ts';
import type { Accent } from '../../../theme/roles.ts';
import { darkSeedKey } from '../../../theme/settings/schema.ts';
import { Hint } from '../../controls/Field.tsx';
import styles from '../Sections.module.css';

/** A dark seed is set out of sight, and would otherwise leave dark mode deaf to the field above. */
export function DarkSeedNote({ accent }: { accent: Accent }) {
  const setting = darkSeedKey(accent);
  const seed = useSetting(setting);
  if (seed === null) return null;
  return (
    <Hint>
      Dark mode has its own, {seed}.{' '}
      <button type="button" className={styles.link} onClick={() => edit({ [setting]: null })}>
        Follow {capitalise(accent)}
      </button>
    </Hint>
  );
}
