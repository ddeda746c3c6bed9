import { Wrench } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../lib/messages.ts';
import { useSettledTheme } from '../../state/theme-store.ts';
import type { PairRemedy, Remedy } from '../../theme/engine/repair/remedies.ts';
import { failureKey } from '../../theme/contrast/report.ts';
import { explainFailure } from '../../theme/contrast/explain.ts';
import { roleLabel } from '../../theme/lookup.ts';
import { SCHEMES } from '../../theme/roles.ts';
import { Button } from '../controls/Button.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Card } from '../controls/Layout.tsx';
import { useShowMore } from '../controls/ShowMore.tsx';
import { applyRemedy } from './apply-remedy.ts';
import { Awaited, Finding, Findings } from './Findings.tsx';
import styles from './Findings.module.css';
import { PairSample } from './Notes.tsx';
import { RepairPlan } from './RepairPlan.tsx';
import { RatedSample } from './Sample.tsx';
import { useRemedies } from './use-remedies.ts';

const SHOWN_AT_FIRST = 6;

function describe(remedy: Remedy): string {
  const { steps, changes, movesExactColor } = remedy;
  const what = steps.length > 2 ? `Takes ${steps.length} steps.` : steps.join(' ');
  const brand = movesExactColor ? ', an exact colour among them' : '';
  return `${what} Changes ${counted(changes.length, 'colour')}${brand}.`;
}

function describeOne(remedy: PairRemedy | null | undefined): string {
  if (remedy === undefined) return 'Looking for the smallest repair…';
  return remedy ? describe(remedy) : 'It can only be repaired with the others.';
}

export function Failures({ onRepair }: { onRepair(): void }) {
  const theme = useSettledTheme();
  const { shown, moreButton } = useShowMore(theme.failures, SHOWN_AT_FIRST, 24);
  const { each, all, problem, retry } = useRemedies(theme, shown);
  const [showsPlan, setShowsPlan] = useState(false);

  function apply(remedy: Remedy | null | undefined) {
    if (!remedy) return;
    const repaired = counted(theme.failures.length - remedy.failuresLeft, 'pair');
    if (!applyRemedy(theme, remedy.settings, `Repaired ${repaired}`)) return;
    setShowsPlan(false);
    onRepair();
  }

  return (
    <Card
      title="Failures"
      hint={
        all
          ? `“Repair all” ${describe(all).replace(/^./, (first) => first.toLowerCase())}`
          : 'Each repair is tried on a rebuilt theme first.'
      }
      actions={
        <div className={styles.actions}>
          <Button isDisabled={!all} onPress={() => setShowsPlan(true)}>
            See changes
          </Button>
          <Button variant="primary" icon={Wrench} isDisabled={!all} onPress={() => apply(all)}>
            Repair all
          </Button>
        </div>
      }
    >
      {showsPlan && all && (
        <RepairPlan remedy={all} onApply={() => apply(all)} onClose={() => setShowsPlan(false)} />
      )}
      {problem && (
        <div>
          <ErrorText>The repairs could not be worked out. {problem}</ErrorText>
          <Button onPress={retry}>Try again</Button>
        </div>
      )}
      <Findings moreButton={moreButton}>
        {shown.map((failure, index) => {
          const { scheme, foreground, background, target } = failure;
          const remedy = each[index];
          const name = `${roleLabel(theme, foreground)} against ${roleLabel(theme, background)}`;
          return (
            <Finding
              key={failureKey(theme, failure)}
              scheme={scheme}
              roles={[foreground, background]}
              text={`Needs ${target}:1. ${explainFailure(failure)}`}
              remedy={!problem && describeOne(remedy)}
              before={<PairSample pair={failure} />}
              after={remedy ? <RatedSample {...remedy.after} target={target} /> : <Awaited />}
              action={
                <Button
                  aria-label={`Repair ${name}, ${SCHEMES[scheme].label}`}
                  isDisabled={!remedy}
                  onPress={() => apply(remedy)}
                >
                  Repair
                </Button>
              }
            />
          );
        })}
      </Findings>
    </Card>
  );
}
