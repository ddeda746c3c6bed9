import { memo, useMemo } from 'react';
import { useSettledTheme, useTheme } from '../../state/theme-store.ts';
import { setView, useView } from '../../state/view-store.ts';
import { paletteFor } from '../../theme/lookup.ts';
import { schemeId, type Mode } from '../../theme/roles.ts';
import type { Theme } from '../../theme/types.ts';
import { Spacer, Toolbar } from '../controls/Layout.tsx';
import { MODE_OPTIONS, useShownMode } from '../controls/SchemeControls.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { ChromaticityCard } from './chromaticity/ChromaticityCard.tsx';
import { choosePalette, setGamut, useGamut } from './gamut-store.ts';
import styles from './GamutView.module.css';
import { GAMUT_OPTIONS, SPACE_OPTIONS } from './options.ts';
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

/** While a drag moves, curves and edges have a point only every so many tones. */
const ROUGH_TONE_STEP = 4;

export default function GamutView() {
  const theme = useTheme();
  const mode = useShownMode();
  const level = useView((state) => state.level);
  const chosenId = useGamut((state) => state.paletteId);
  const chosenSpace = useGamut((state) => state.space);
  const gamut = useGamut((state) => state.gamut);

  const scheme = theme.schemes[schemeId(mode, level)];
  // The solid's markers and the slice follow a drag. The two cards below them wait for a pause.
  const settled = useSettledTheme();
  const roughStep = theme === settled ? undefined : ROUGH_TONE_STEP;
  const figure = useMemo(() => figureOf(theme, scheme, roughStep), [theme, scheme, roughStep]);
  const settledScheme = settled.schemes[scheme.id];
  const settledFigure = useMemo(() => figureOf(settled, settledScheme), [settled, settledScheme]);
  const palettes = figure.curves.map((curve) => curve.palette);
  const palette = palettes.find(({ id }) => id === chosenId) ?? paletteFor(theme, 'primary', mode);
  const space = chosenSpace ?? palette.ramp.space;

  return (
    <>
      <Toolbar>
        <Select
          hideLabel
          label="Palette shown"
          options={palettes.map(({ id, label }) => ({ value: id, label: `${label} palette` }))}
          value={palette.id}
          onChange={choosePalette}
          className={styles.palette}
        />
        <div className={styles.solidControls}>
          <Segmented
            label="Colour space"
            options={SPACE_OPTIONS}
            value={space}
            onChange={(value) => setGamut({ space: value })}
          />
          <Segmented
            label="Gamut of the solid"
            options={GAMUT_OPTIONS}
            value={gamut}
            onChange={(value) => setGamut({ gamut: value })}
          />
        </div>
        <Spacer />
        <Segmented<Mode>
          label="Mode shown"
          options={MODE_OPTIONS}
          value={mode}
          onChange={(modes) => setView({ modes })}
        />
      </Toolbar>
      <div className={styles.layout}>
        <Stage figure={figure} palette={palette} space={space} />
        <div className={styles.charts}>
          <SliceCard palette={palette} mode={mode} edgeStep={roughStep} />
          <SettledCards theme={settled} figure={settledFigure} paletteId={palette.id} />
        </div>
      </div>
    </>
  );
}
