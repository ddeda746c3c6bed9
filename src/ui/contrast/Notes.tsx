import { counted } from '../../lib/messages.ts';
import { isOneOf } from '../../lib/records.ts';
import { useSettledTheme } from '../../state/theme-store.ts';
import { accentPairs, measure, passes } from '../../theme/contrast/report.ts';
import type { Measured } from '../../theme/contrast/report.ts';
import { explainRepair } from '../../theme/contrast/explain.ts';
import { roleIn, roleLabel } from '../../theme/lookup.ts';
import { contrastPairs, touches } from '../../theme/contrast/pairs.ts';
import { MODES, STATUSES, textRole } from '../../theme/roles.ts';
import type { Repair } from '../../theme/types.ts';
import { Card } from '../controls/Layout.tsx';
import { useShowMore } from '../controls/ShowMore.tsx';
import { Finding, Findings } from './Findings.tsx';
import { RatedSample } from './Sample.tsx';

const SHOWN_AT_FIRST = 3;

/** A pair of the theme as it is now. */
export function PairSample({ pair, isAdvice }: { pair: Measured; isAdvice?: boolean }) {
  const { roles } = useSettledTheme().schemes[pair.scheme];
  const [foreground, background] = [roleIn(roles, pair.foreground), roleIn(roles, pair.background)];
  return (
    <RatedSample
      {...{ foreground, background, isAdvice }}
      ratio={pair.ratio}
      target={pair.target}
    />
  );
}

export function FaintAccents() {
  const theme = useSettledTheme();
  // An amber or a green that the style chose is light on purpose, and is no news to anyone.
  const accents = MODES.flatMap((mode) => accentPairs(theme, theme.schemes[mode])).filter(
    ({ scheme, foreground }) =>
      !isOneOf(STATUSES, foreground) ||
      roleIn(theme.schemes[scheme].roles, foreground).origin !== 'style',
  );
  const { shown, moreButton } = useShowMore(
    accents.filter((pair) => !passes(pair)),
    SHOWN_AT_FIRST,
    Infinity,
  );
  if (shown.length === 0) return null;
  return (
    <Card
      title="Accents that fade into a surface"
      hint="Advice, not a failure. Under 3:1 a colour still works as a fill behind a label, but not as an icon, an outline or text."
    >
      <Findings moreButton={moreButton}>
        {shown.map((pair) => {
          const foreground = textRole(pair.foreground);
          const companion = measure(theme.schemes[pair.scheme], { ...pair, foreground });
          return (
            <Finding
              key={`${pair.scheme} ${pair.foreground}`}
              scheme={pair.scheme}
              roles={[pair.foreground, pair.background]}
              text={`For icons, outlines and links, use “${roleLabel(theme, foreground)}”.`}
              before={<PairSample pair={pair} isAdvice />}
              after={<PairSample pair={companion} />}
            />
          );
        })}
      </Findings>
    </Card>
  );
}

function GuardChange({ repair }: { repair: Repair }) {
  const theme = useSettledTheme();
  const { role, against, from, ratio, target } = repair;
  const scheme = theme.schemes[repair.scheme];
  const other = roleIn(scheme.roles, against);
  const isFill = contrastPairs(theme.families, scheme).some(
    (pair) => pair.foreground === against && touches(pair, role),
  );
  const [foreground, background] = isFill ? [against, role] : [role, against];
  const was = isFill
    ? { foreground: other, background: from }
    : { foreground: from, background: other };
  return (
    <Finding
      scheme={scheme.id}
      roles={[role]}
      text={explainRepair(theme, repair)}
      before={<RatedSample {...was} ratio={ratio} target={target} />}
      after={<PairSample pair={measure(scheme, { foreground, background, target })} />}
    />
  );
}

export function GuardChanges() {
  const { repairs } = useSettledTheme();
  const { shown, moreButton } = useShowMore(repairs, SHOWN_AT_FIRST, Infinity);
  if (repairs.length === 0) return null;
  return (
    <Card
      title={`The guard changed ${counted(repairs.length, 'colour')}`}
      hint="Each kept its hue and moved by the least tone that passes."
    >
      <Findings moreButton={moreButton}>
        {shown.map((repair) => (
          <GuardChange key={`${repair.scheme} ${repair.role}`} repair={repair} />
        ))}
      </Findings>
    </Card>
  );
}
