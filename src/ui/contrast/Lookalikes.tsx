import { useEffect, useMemo, useState } from 'react';
import type { Swatch } from '../../color/rgb.ts';
import { messageOf } from '../../lib/messages.ts';
import { useSettledTheme } from '../../state/theme-store.ts';
import { explainLookalike, findLookalikes, lookalikeKey } from '../../theme/contrast/lookalikes.ts';
import type { Advice } from '../../theme/engine/repair/advice.ts';
import { roleIn, roleLabel } from '../../theme/lookup.ts';
import type { Theme } from '../../theme/types.ts';
import { adviseOn } from '../../worker/contrast.ts';
import { Button } from '../controls/Button.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Card } from '../controls/Layout.tsx';
import { paint } from '../controls/paint.ts';
import { useShowMore } from '../controls/ShowMore.tsx';
import { applyRemedy } from './apply-remedy.ts';
import { Awaited, Finding, Findings } from './Findings.tsx';
import styles from './Findings.module.css';

const SHOWN_AT_FIRST = 3;

/** The remedies for a theme, once the worker has tried them. */
function useAdvice(theme: Theme, isWanted: boolean) {
  const [answer, setAnswer] = useState<{ theme: Theme; advice?: Advice[]; problem?: string }>();
  useEffect(() => {
    if (!isWanted) return;
    adviseOn(theme.settings).then(
      (advice) => setAnswer({ theme, advice }),
      (error: unknown) => setAnswer({ theme, problem: messageOf(error) }),
    );
  }, [theme, isWanted]);
  return answer?.theme === theme ? answer : undefined;
}

const SideBySide = ({ colors: [left, right] }: { colors: [Swatch, Swatch] }) => (
  <span
    role="img"
    aria-label={`${left.hex} beside ${right.hex}`}
    className={styles.sideBySide}
    style={{ background: `linear-gradient(90deg, ${paint(left)} 50%, ${paint(right)} 0)` }}
    data-simulate
  />
);

function describe(advice: Advice | undefined): string {
  if (!advice) return 'Looking for the smallest change…';
  return advice.remedy?.summary ?? 'No change of tone parts them. Choose another colour for one.';
}

export function Lookalikes({ onRemedy }: { onRemedy(): void }) {
  const theme = useSettledTheme();
  const lookalikes = useMemo(() => findLookalikes(theme), [theme]);
  const { shown, moreButton } = useShowMore(lookalikes, SHOWN_AT_FIRST, 24);
  const answer = useAdvice(theme, lookalikes.length > 0);
  if (lookalikes.length === 0) return null;
  return (
    <Card
      title="Colours that look alike"
      hint="Advice, not a failure. These are readable, but easy to confuse."
    >
      {answer?.problem && <ErrorText>No remedy could be tried. {answer.problem}</ErrorText>}
      <Findings moreButton={moreButton}>
        {shown.map((lookalike, index) => {
          const { mode, role, other } = lookalike;
          const advice = answer?.advice?.[index];
          const remedy = advice?.remedy;
          const colorOf = (id: string) => roleIn(theme.schemes[mode].roles, id);
          const names = `${roleLabel(theme, role)} and ${roleLabel(theme, other)}`;
          function apply() {
            if (remedy && applyRemedy(theme, remedy.settings, `Moved ${names} apart`)) onRemedy();
          }
          return (
            <Finding
              key={lookalikeKey(lookalike)}
              scheme={mode}
              roles={[role, other]}
              text={explainLookalike(theme, lookalike)}
              remedy={!answer?.problem && describe(advice)}
              before={<SideBySide colors={[colorOf(role), colorOf(other)]} />}
              after={remedy ? <SideBySide colors={[remedy.color, colorOf(other)]} /> : <Awaited />}
              action={
                <Button
                  isDisabled={!remedy}
                  aria-label={`Separate ${names}, ${mode}`}
                  onPress={apply}
                >
                  Separate
                </Button>
              }
            />
          );
        })}
      </Findings>
    </Card>
  );
}
