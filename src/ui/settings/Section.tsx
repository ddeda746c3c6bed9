import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSettingsStore } from '../../state/settings-store.ts';
import { isDefault, type SettingKey } from '../../theme/settings/schema.ts';
import { Boundary, Loading } from '../controls/Boundary.tsx';
import { Badge, Stack } from '../controls/Layout.tsx';
import styles from './Settings.module.css';

interface SectionProps {
  title: string;
  /** The settings inside, so that a folded section can show that it holds changes. */
  settings: readonly SettingKey[];
  children: ReactNode;
}

/** A folded group of settings. Its code loads when it opens. */
export function Section({ title, settings, children }: SectionProps) {
  const [isOpen, setOpen] = useState(false);
  const changed = useSettingsStore(
    ({ present }) => settings.filter((key) => !isDefault(present.settings, key)).length,
  );
  return (
    <section className={styles.section}>
      <h2>
        <button
          type="button"
          className={styles.summary}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <span>{title}</span>
          {changed > 0 && <Badge>{changed} changed</Badge>}
          <ChevronRight aria-hidden />
        </button>
      </h2>
      {isOpen && (
        <Stack className={styles.sectionBody}>
          <Boundary subject="This section" loading={<Loading />}>
            {children}
          </Boundary>
        </Stack>
      )}
    </section>
  );
}
