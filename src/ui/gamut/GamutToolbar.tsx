import { memo } from 'react';
import type { SpaceId } from '../../color/solid/spaces.ts';
import { useSettledTheme } from '../../state/theme-store.ts';
import { setView } from '../../state/view-store.ts';
import type { Mode } from '../../theme/roles.ts';
import { Spacer, Toolbar } from '../controls/Layout.tsx';
import { MODE_OPTIONS } from '../controls/SchemeControls.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { choosePalette, setGamut, useGamut } from './gamut-store.ts';
import styles from './GamutView.module.css';
import { GAMUT_OPTIONS, SPACE_OPTIONS } from './options.ts';

interface GamutToolbarProps {
  paletteId: string;
  space: SpaceId;
  mode: Mode;
}

export const GamutToolbar = memo(function GamutToolbar({
  paletteId,
  space,
  mode,
}: GamutToolbarProps) {
  const palettes = useSettledTheme().palettes.filter(({ modes }) => modes.includes(mode));
  const gamut = useGamut((state) => state.gamut);
  return (
    <Toolbar>
      <Select
        hideLabel
        label="Palette shown"
        options={palettes.map(({ id, label }) => ({ value: id, label: `${label} palette` }))}
        value={paletteId}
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
  );
});
