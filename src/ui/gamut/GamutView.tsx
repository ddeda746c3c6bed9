import { memo, useMemo } from 'react';
import { useSettledTheme, useTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { paletteFor } from '../../theme/lookup.ts';
import { schemeId } from '../../theme/roles.ts';
import type { Theme } from '../../theme/types.ts';
import { useShownMode } from '../controls/SchemeControls.tsx';
import { ChromaticityCard } from './chromaticity/ChromaticityCard.tsx';
import { useGamut } from './gamut-store.ts';
import { GamutToolbar } from './GamutToolbar.tsx';
import styles from './GamutView.module.css';
import { ReportCard } from './ReportCard.tsx';
import { SliceCard } from './slice/SliceCard.tsx';
import { Stage } from './solid/Stage.tsx';
import { figureOf, type Figure } from './theme-figure.ts';

const SettledCards = memo(function SettledCards(props: {
  theme: Theme;
  figure: Figure;
  paletteId: string;
}) {
  return (
    <>
      <ChromaticityCard figure={props.figure} paletteId={props.paletteId} />
      <ReportCard theme={props.theme} />
    </>
  );
});

export default function GamutView() {
  const theme = useTheme();
  const mode = useShownMode();
  const level = useView((state) => state.level);
  const chosenId = useGamut((state) => state.paletteId);
  const chosenSpace = useGamut((state) => state.space);

  const scheme = theme.schemes[schemeId(mode, level)];
  // The solid's markers and the slice follow a drag. The two cards below them wait for a pause.
  const settled = useSettledTheme();
  const isRough = theme !== settled;
  const settledScheme = settled.schemes[scheme.id];
  const settledFigure = useMemo(() => figureOf(settled, settledScheme), [settled, settledScheme]);
  const figure = useMemo(
    () => (isRough ? figureOf(theme, scheme, true) : settledFigure),
    [isRough, theme, scheme, settledFigure],
  );
  const palettes = figure.curves.map((curve) => curve.palette);
  const palette = palettes.find(({ id }) => id === chosenId) ?? paletteFor(theme, 'primary', mode);
  const space = chosenSpace ?? palette.ramp.space;

  return (
    <>
      <GamutToolbar paletteId={palette.id} {...{ space, mode }} />
      <div className={styles.layout}>
        <Stage figure={figure} palette={palette} space={space} />
        <div className={styles.charts}>
          <SliceCard palette={palette} mode={mode} isRough={isRough} />
          <SettledCards theme={settled} figure={settledFigure} paletteId={palette.id} />
        </div>
      </div>
    </>
  );
}
