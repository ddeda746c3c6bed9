import { ChevronDown, CircleCheck, TriangleAlert } from 'lucide-react';
import { counted } from '../../../lib/messages.ts';
import { edit } from '../../../state/settings-store.ts';
import { withKept } from '../../../theme/settings/imported/release.ts';
import type { KeptSlot } from '../../../theme/settings/kept.ts';
import type { ThemeSettings } from '../../../theme/settings/schema.ts';
import { Button } from '../../controls/Button.tsx';
import { classes } from '../../controls/classes.ts';
import { Popover } from '../../controls/Popover.tsx';
import { Findings } from './Findings.tsx';
import styles from './LibraryCheck.module.css';
import { useReport } from './use-report.ts';

interface LibraryCheckProps {
  settings: ThemeSettings;
  format: string;
  /** For settings that are not the open theme's. By default a repair is an edit. */
  onRepair?(kept: KeptSlot[]): void;
  /** Shows the findings below the count, and not in a popover. */
  isInline?: boolean;
}

const repairOpenTheme = (kept: KeptSlot[]) => edit((now) => withKept(now, kept));

/** How many of the pairs that a format's library paints pass. Nothing for a format with no library. */
export function LibraryCheck({
  settings,
  format,
  onRepair = repairOpenTheme,
  isInline,
}: LibraryCheckProps) {
  const { report, problem } = useReport(settings, format);
  if (problem) return <p role="alert">The pairs could not be checked. {problem}</p>;
  if (!report) return null;
  const { pairs, failures, label } = report;
  const all = counted(pairs.length, 'pair');
  const isFailing = failures.length > 0;
  const Icon = isFailing ? TriangleAlert : CircleCheck;
  const count = (
    <span className={classes(styles.count, isFailing && styles.failing)}>
      <Icon aria-hidden />
      {isFailing
        ? `${failures.length} of ${all} ${failures.length === 1 ? 'fails' : 'fail'} in ${label}`
        : `All ${all} pass in ${label}`}
    </span>
  );
  const findings = <Findings report={report} onRepair={onRepair} />;
  if (isInline) {
    return (
      <div className={styles.inline}>
        <p role="status">{count}</p>
        {isFailing && findings}
      </div>
    );
  }
  return (
    <Popover
      placement="bottom end"
      label={`Contrast in ${label}`}
      trigger={
        <Button className={styles.trigger}>
          {count}
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      <div className={styles.panel}>
        <p>
          Text, borders and focus rings as {label}’s own components paint them from the exported
          file: at rest, hovered and focused, in light and dark.
        </p>
        {findings}
      </div>
    </Popover>
  );
}
