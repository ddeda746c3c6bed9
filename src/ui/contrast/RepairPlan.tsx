import { useSettledTheme } from '../../state/theme-store.ts';
import type { Remedy } from '../../theme/engine/repair/remedies.ts';
import { roleLabel } from '../../theme/lookup.ts';
import { SCHEMES } from '../../theme/roles.ts';
import { Button } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { Modal } from '../controls/Modal.tsx';
import styles from './Findings.module.css';

interface RepairPlanProps {
  remedy: Remedy;
  onApply(): void;
  onClose(): void;
}

/** Every step of a repair, and every colour before and after it. */
export function RepairPlan({ remedy, onApply, onClose }: RepairPlanProps) {
  const theme = useSettledTheme();
  return (
    <Modal
      title="What Repair all changes"
      size="small"
      onClose={onClose}
      footer={
        <Button variant="primary" onPress={onApply}>
          Apply these changes
        </Button>
      }
    >
      <div className={styles.plan}>
        <ol>
          {remedy.steps.map((step, index) => (
            <li key={index}>{step}</li>
          ))}
        </ol>
        <table>
          <thead>
            <tr>
              <th scope="col">Role</th>
              <th scope="col">Before</th>
              <th scope="col">After</th>
            </tr>
          </thead>
          <tbody>
            {remedy.changes.map(({ scheme, role, from, to }) => (
              <tr key={`${scheme} ${role}`}>
                <td>
                  {roleLabel(theme, role)} <small>{SCHEMES[scheme].label}</small>
                </td>
                <td>
                  <CopyColor color={from} />
                </td>
                <td>
                  <CopyColor color={to} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Modal>
  );
}
