import { apcaAdvice, apcaLc, formatLc } from '../../color/apca.ts';
import { formatRatio } from '../../color/contrast.ts';
import { useSettledTheme } from '../../state/theme-store.ts';
import { accentPairs, isCompanion, passes, requiredPairs } from '../../theme/contrast/report.ts';
import { verdictsOf, type Measured } from '../../theme/contrast/report.ts';
import { roleIn, roleLabel } from '../../theme/lookup.ts';
import { statePairs, textTarget } from '../../theme/contrast/pairs.ts';
import { isOneOf } from '../../lib/records.ts';
import { SCHEMES, TEXT_BACKDROPS } from '../../theme/roles.ts';
import type { Scheme, Theme } from '../../theme/types.ts';
import { Card } from '../controls/Layout.tsx';
import styles from './PairTable.module.css';
import { Hex, Sample } from './Sample.tsx';
import { VerdictBadge } from './VerdictBadge.tsx';

function groupsOf(theme: Theme, scheme: Scheme) {
  const required = requiredPairs(theme, scheme);
  const states = new Set(statePairs(theme.families, scheme).map(({ state }) => state));
  const titleOf = (pair: Measured) => {
    if (!passes(pair)) return 'Failing';
    if (states.has(pair.foreground) || states.has(pair.background))
      return 'Hovered, pressed and edges';
    if (isCompanion(theme, pair.foreground))
      return 'Links and text buttons, on their worst surface';
    return isOneOf([...TEXT_BACKDROPS, 'inverseSurface'], pair.background)
      ? 'On surfaces'
      : 'On accents';
  };
  const titles = new Set([...required.filter((pair) => !passes(pair)), ...required].map(titleOf));
  return [
    ...Array.from(titles, (title) => ({
      title,
      pairs: required.filter((pair) => titleOf(pair) === title),
      isAdvice: false,
    })),
    {
      title: 'Advice: accents on their worst surface',
      pairs: accentPairs(theme, scheme),
      isAdvice: true,
    },
  ];
}

function PairRow({ pair, isAdvice }: { pair: Measured; isAdvice: boolean }) {
  const theme = useSettledTheme();
  const { roles } = theme.schemes[pair.scheme];
  const [foreground, background] = [roleIn(roles, pair.foreground), roleIn(roles, pair.background)];
  const lc = apcaLc(foreground.hex, background.hex);
  const standing = passes(pair) ? undefined : isAdvice ? styles.weak : styles.failing;
  return (
    <tr>
      <th scope="row">
        <div className={styles.pair}>
          <Sample foreground={foreground} background={background} />
          <span>
            {roleLabel(theme, pair.foreground)} <Hex color={foreground} />
          </span>
          <span className={styles.back}>
            {roleLabel(theme, pair.background)} <Hex color={background} />
          </span>
        </div>
      </th>
      <td className={styles.ratio}>
        <span className={standing}>{formatRatio(pair.ratio)}</span>
        {standing && <small>needs {pair.target}</small>}
      </td>
      {Object.entries(verdictsOf(pair.ratio)).map(([use, verdict]) => (
        <td key={use}>
          <VerdictBadge verdict={verdict} isFault={!isAdvice && !passes(pair)} />
        </td>
      ))}
      <td className={styles.lc} title={apcaAdvice(lc)}>
        {formatLc(lc)}
      </td>
    </tr>
  );
}

const COLUMNS = {
  Ratio: 'WCAG 2 contrast ratio',
  Text: 'Normal text: AA from 4.5:1, AAA from 7:1',
  Large: 'Text from 24 px, or 18.66 px bold: AA from 3:1, AAA from 4.5:1',
  UI: 'Icons and outlines: AA from 3:1',
  Lc: 'APCA lightness contrast, as advice',
};

export function PairTable({ scheme }: { scheme: Scheme }) {
  const { label } = SCHEMES[scheme.id];
  return (
    <Card
      title={label}
      hint={`Text needs ${textTarget(scheme)}:1 and outlines 3:1. APCA’s Lc is advice only.`}
    >
      <table aria-label={`Pairs of ${label}`} className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Colour and its background</th>
            {Object.entries(COLUMNS).map(([name, meaning]) => (
              <th key={name} scope="col" title={meaning}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        {groupsOf(useSettledTheme(), scheme).map(({ title, pairs, isAdvice }) => (
          <tbody key={title}>
            <tr className={styles.group}>
              <th scope="rowgroup" colSpan={6}>
                {title}
              </th>
            </tr>
            {pairs.map((pair) => (
              <PairRow key={`${pair.foreground} ${pair.background}`} {...{ pair, isAdvice }} />
            ))}
          </tbody>
        ))}
      </table>
    </Card>
  );
}
