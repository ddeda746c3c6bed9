import { ArrowRight, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSettledTheme } from '../../state/theme-store.ts';
import { showRole } from '../../state/view-store.ts';
import { roleLabel } from '../../theme/lookup.ts';
import { SCHEMES, type SchemeId } from '../../theme/roles.ts';
import { Badge } from '../controls/Layout.tsx';
import styles from './Findings.module.css';

interface FindingProps {
  scheme: SchemeId;
  /** One role, or a foreground and its background. */
  roles: readonly string[];
  text: string;
  /** What the action would do. */
  remedy?: ReactNode;
  before: ReactNode;
  after: ReactNode;
  action?: ReactNode;
}

/** A line of a list: what was found and where, and the colours before and after. */
export function Finding({ scheme, roles, text, remedy, before, after, action }: FindingProps) {
  const theme = useSettledTheme();
  const { mode, level, label } = SCHEMES[scheme];
  return (
    <li className={styles.finding}>
      <div className={styles.words}>
        <div className={styles.subject}>
          {roles.map((role, index) => (
            <span key={role}>
              {index > 0 && <span className={styles.joint}>against </span>}
              <button
                type="button"
                title="Open in Roles"
                onClick={() => showRole(role, mode, level)}
              >
                {roleLabel(theme, role)}
              </button>
            </span>
          ))}
          <Badge>{label}</Badge>
        </div>
        <p>{text}</p>
        {remedy && (
          <p className={styles.remedy}>
            <Wrench aria-hidden />
            {remedy}
          </p>
        )}
      </div>
      <div className={styles.change}>
        {before}
        <ArrowRight role="img" aria-label="becomes" />
        {after}
      </div>
      {action}
    </li>
  );
}

export const Findings = ({
  children,
  moreButton,
}: {
  children: ReactNode;
  moreButton: ReactNode;
}) => (
  <div className={styles.list}>
    <ul>{children}</ul>
    {moreButton}
  </div>
);

/** Holds the place of a specimen that is still being worked out. */
export const Awaited = () => <span className={styles.awaited} />;
