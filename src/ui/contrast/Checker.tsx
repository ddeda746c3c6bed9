import { ArrowUpDown } from 'lucide-react';
import { apcaAdvice, apcaLc, formatLc } from '../../color/apca.ts';
import { contrastRatio, formatRatio } from '../../color/contrast.ts';
import { swatchFromText } from '../../color/parse.ts';
import { useTheme } from '../../state/theme-store.ts';
import { verdictsOf } from '../../theme/contrast/report.ts';
import { Button } from '../controls/Button.tsx';
import { ColorField } from '../controls/ColorField.tsx';
import { Card, Stack } from '../controls/Layout.tsx';
import { useShownMode } from '../controls/SchemeControls.tsx';
import styles from './Checker.module.css';
import { setContrastView, useContrastView } from './contrast-store.ts';
import { pairStyle, type ColorPair } from './Sample.tsx';
import { Suggestions } from './Suggestions.tsx';
import { VerdictBadge } from './VerdictBadge.tsx';

function Specimen(pair: ColorPair) {
  return (
    <div
      role="img"
      aria-label="Text of four sizes and two buttons in the two colours"
      className={styles.specimen}
      style={pairStyle(pair)}
      data-simulate
    >
      <span className={styles.headline} data-words="Headlines need least" />
      <span className={styles.large} data-words="Large text starts at 24 px" />
      <span data-words="Normal text needs more contrast than a headline, because its strokes are thinner." />
      <span className={styles.small} data-words="Captions and small print need the most." />
      <div className={styles.buttons}>
        <span data-words="Outlined button" />
        <span
          data-words="Filled button"
          style={pairStyle({ foreground: pair.background, background: pair.foreground })}
        />
      </div>
    </div>
  );
}

function Figures({ foreground, background }: ColorPair) {
  const ratio = contrastRatio(foreground, background);
  const { normal, large, ui } = verdictsOf(ratio);
  const lc = apcaLc(foreground.hex, background.hex);
  return (
    <dl className={styles.figures}>
      <div className={styles.wide}>
        <dt>WCAG 2 ratio</dt>
        <dd>
          <output>{formatRatio(ratio)}</output>
        </dd>
      </div>
      {Object.entries({ 'Normal text': normal, 'Large text': large, UI: ui }).map(
        ([use, verdict]) => (
          <div key={use}>
            <dt>{use}</dt>
            <dd>
              <VerdictBadge verdict={verdict} isFault />
            </dd>
          </div>
        ),
      )}
      <div className={styles.wide}>
        <dt>APCA, as advice</dt>
        <dd>
          <strong>Lc {formatLc(lc)}</strong> {apcaAdvice(lc)}
        </dd>
      </div>
    </dl>
  );
}

export function Checker() {
  const { primary, surface } = useTheme().schemes[useShownMode()].roles;
  const { checked, target } = useContrastView();
  const texts = checked ?? { foreground: primary.hex, background: surface.hex };
  const change = (to: Partial<typeof texts>) => setContrastView({ checked: { ...texts, ...to } });
  const pair = {
    foreground: swatchFromText(texts.foreground, 'p3'),
    background: swatchFromText(texts.background, 'p3'),
  };
  return (
    <>
      <Card title="Any two colours" hint="Nothing here changes your theme." className={styles.card}>
        <div className={styles.checker}>
          <Stack className={styles.fields}>
            <ColorField
              label="Foreground"
              value={texts.foreground}
              onChange={(foreground) => change({ foreground })}
            />
            <ColorField
              label="Background"
              value={texts.background}
              onChange={(background) => change({ background })}
            />
            <Button
              icon={ArrowUpDown}
              onPress={() => change({ foreground: texts.background, background: texts.foreground })}
            >
              Swap colours
            </Button>
          </Stack>
          <Specimen {...pair} />
          <Figures {...pair} />
        </div>
      </Card>
      <Suggestions pair={pair} target={Number(target)} onUse={change} />
    </>
  );
}
