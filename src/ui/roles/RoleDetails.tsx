import { Copy, ScanEye } from 'lucide-react';
import { formatRatio } from '../../color/contrast.ts';
import { cssColor, wideCssColor } from '../../color/notation.ts';
import { useTheme } from '../../state/theme-store.ts';
import { setView, showRoleUses } from '../../state/view-store.ts';
import { roleVariable } from '../../theme/tokens/css-variables.ts';
import { explainFailure } from '../../theme/contrast/explain.ts';
import { roleIn, roleLabel } from '../../theme/lookup.ts';
import { partnerOf, touches } from '../../theme/contrast/pairs.ts';
import { SCHEMES } from '../../theme/roles.ts';
import type { Scheme } from '../../theme/types.ts';
import { showFailures } from '../contrast/contrast-store.ts';
import { Button } from '../controls/Button.tsx';
import { copyText } from '../controls/clipboard.ts';
import { CopyColor } from '../controls/ColorChip.tsx';
import { ErrorText, Hint } from '../controls/Field.tsx';
import { Badge, Stack } from '../controls/Layout.tsx';
import { describeRole } from './describe.ts';
import { PinEditor } from './PinEditor.tsx';
import styles from './RoleDetails.module.css';

export function RoleDetails({ scheme, role }: { scheme: Scheme; role: string }) {
  const theme = useTheme();
  const color = roleIn(scheme.roles, role);
  const values = [
    cssColor(color),
    wideCssColor(color, 'oklch'),
    ...(color.p3 ? [wideCssColor(color)] : []),
  ];
  const failure = theme.failures.find((each) => each.scheme === scheme.id && touches(each, role));

  function showUses() {
    setView({ selected: null });
    showRoleUses(role);
  }

  return (
    <Stack className={styles.details}>
      <div className={styles.head}>
        <h2>{roleLabel(theme, role)}</h2>
        <Badge>{SCHEMES[scheme.id].label}</Badge>
      </div>
      <div className={styles.values}>
        {values.map((text) => (
          <CopyColor key={text} color={color} text={text} />
        ))}
      </div>
      <PinEditor scheme={scheme.id} role={role} />
      {scheme.level !== 'standard' && (
        <Hint>A pin made here holds at this contrast level only.</Hint>
      )}
      <div className={styles.actions}>
        <Button icon={ScanEye} onPress={showUses}>
          Show uses
        </Button>
        <Button icon={Copy} onPress={() => copyText(`var(${roleVariable(role)})`)}>
          CSS variable
        </Button>
      </div>
      <div className={styles.why}>
        {failure && (
          <div className={styles.failure}>
            <ErrorText>
              It has {formatRatio(failure.ratio)} with {roleLabel(theme, partnerOf(failure, role))}{' '}
              and needs {failure.target}:1. {explainFailure(failure)}
            </ErrorText>
            <Button onPress={showFailures}>Repair…</Button>
          </div>
        )}
        <p>{describeRole(theme, scheme, role)}</p>
      </div>
    </Stack>
  );
}
