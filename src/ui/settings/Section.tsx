import { ChevronRight } from 'lucide-react';
import { useState, type ComponentType } from 'react';
import { useSettingsStore } from '../../state/settings-store.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import { isDefault, type SettingKey, type ThemeSettings } from '../../theme/settings/schema.ts';
import { Boundary, Loading } from '../controls/Boundary.tsx';
import { Badge, Stack } from '../controls/Layout.tsx';
import styles from './Settings.module.css';

export interface SectionProps {
  title: string;
  /** The settings inside, so that a folded section can show that it holds changes. */
  settings: readonly SettingKey[];
  Content: ComponentType;
}

/** Each entry of a list, such as each pin, counts as a change of its own. */
function changesIn(settings: ThemeSettings, key: SettingKey): number {
  const value = settings[key];
  return Array.isArray(value) ? value.length : Number(!isDefault(settings, key));
}

/** A folded group of settings. Its code loads when it opens. */
export function Section({ title, settings, Content }: SectionProps) {
  const [isOpen, setOpen] = useState(false);
  const hasTheme = useThemeStore(({ theme }) => theme !== null);
  const changed = useSettingsStore(({ present }) =>
    settings.reduce((sum, key) => sum + changesIn(present.settings, key), 0),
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
            {hasTheme ? <Content /> : <Loading />}
          </Boundary>
        </Stack>
      )}
    </section>
  );
}
