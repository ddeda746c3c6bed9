import { ChevronRight } from 'lucide-react';
import { useSettingsStore } from '../../state/settings-store.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import type { SettingKey, ThemeSettings } from '../../theme/settings/schema.ts';
import { Boundary, Loading } from '../controls/Boundary.tsx';
import { classes } from '../controls/classes.ts';
import { Badge, Stack } from '../controls/Layout.tsx';
import { isChanged } from './baseline.ts';
import { hasEffect } from './has-effect.ts';
import { toggleSection, usePanel } from './panel-store.ts';
import styles from './Section.module.css';
import { settingsIn, type SectionSpec } from './sections.ts';

/** Each entry of a list, such as each pin, counts as a change of its own. */
function changesIn(settings: ThemeSettings, key: SettingKey): number {
  if (!hasEffect(settings, key)) return 0;
  const value = settings[key];
  return Array.isArray(value) ? value.length : Number(isChanged(settings, key));
}

function ChangeCount({ section }: { section: SectionSpec }) {
  const count = useSettingsStore(({ present }) =>
    settingsIn(section).reduce((sum, key) => sum + changesIn(present.settings, key), 0),
  );
  return count > 0 && <Badge>{count} changed</Badge>;
}

function Body({ section }: { section: SectionSpec }) {
  const hasTheme = useThemeStore(({ theme }) => theme !== null);
  if ('parts' in section)
    return section.parts.map((part) => <Section key={part.id} section={part} isInner />);
  return (
    <Stack className={styles.body}>
      <Boundary subject="This section" loading={<Loading />}>
        {hasTheme || section.needsNoTheme ? <section.Content /> : <Loading />}
      </Boundary>
    </Stack>
  );
}

/** A group of settings that folds. Folded, it says what it holds. */
export function Section({ section, isInner }: { section: SectionSpec; isInner?: boolean }) {
  const { id, title, Summary = ChangeCount } = section;
  const isOpen = usePanel(({ open }) => open.includes(id));
  const Heading = isInner ? 'h3' : 'h2';
  return (
    <section className={classes(styles.section, isInner && styles.inner)}>
      <Heading>
        <button
          type="button"
          className={styles.head}
          aria-expanded={isOpen}
          onClick={() => toggleSection(id)}
        >
          {title} <span className={styles.summary}>{!isOpen && <Summary section={section} />}</span>
          <ChevronRight aria-hidden />
        </button>
      </Heading>
      {isOpen && <Body section={section} />}
    </section>
  );
}
