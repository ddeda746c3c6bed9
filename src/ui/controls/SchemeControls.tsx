import { useAppearance } from '../../state/appearance.ts';
import { setView, useView } from '../../state/view-store.ts';
import { setVision, useVision, type Simulated } from '../../state/vision.ts';
import { MODES, type Level, type Mode } from '../../theme/roles.ts';
import { Segmented, type Option } from './Segmented.tsx';
import { Select } from './Select.tsx';

export const MODE_OPTIONS: Option<Mode>[] = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

const LEVEL_OPTIONS: Option<Level>[] = [
  { value: 'standard', label: 'Standard contrast' },
  { value: 'medium', label: 'Medium contrast' },
  { value: 'high', label: 'High contrast' },
];

const VISION_OPTIONS: Option<Simulated>[] = [
  { value: 'none', label: 'Full colour vision' },
  { value: 'protan', label: 'Protan (red)' },
  { value: 'deutan', label: 'Deutan (green)' },
  { value: 'tritan', label: 'Tritan (blue)' },
  { value: 'achromat', label: 'Achromat (grey)' },
];

/** The modes to show, in order. */
export function useShownModes(): readonly Mode[] {
  const modes = useView((state) => state.modes);
  return modes === 'both' ? MODES : [modes];
}

/** The mode for a view that can show only one. While both are chosen, it is the app's own mode. */
export function useShownMode(): Mode {
  const modes = useView((state) => state.modes);
  const own = useAppearance((state) => state.mode);
  return modes === 'both' ? own : modes;
}

function VisionSelect() {
  return (
    <Select
      hideLabel
      label="Colour vision simulated"
      options={VISION_OPTIONS}
      value={useVision((state) => state.simulated)}
      onChange={(simulated) => setVision({ simulated })}
    />
  );
}

/** Chooses the schemes on show, and how they are seen. The choice carries over from view to view. */
export function SchemeControls() {
  const modes = useView((state) => state.modes);
  const level = useView((state) => state.level);
  return (
    <>
      <Segmented<Mode | 'both'>
        label="Modes shown"
        options={[...MODE_OPTIONS, { value: 'both', label: 'Both' }]}
        value={modes}
        onChange={(value) => setView({ modes: value })}
      />
      <Select
        hideLabel
        label="Contrast level shown"
        options={LEVEL_OPTIONS}
        value={level}
        onChange={(value) => setView({ level: value })}
      />
      <VisionSelect />
    </>
  );
}
