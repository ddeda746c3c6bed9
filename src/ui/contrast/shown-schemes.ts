import { useSettledTheme } from '../../state/theme-store.ts';
import { useView } from '../../state/view-store.ts';
import { schemeId } from '../../theme/roles.ts';
import type { Scheme } from '../../theme/types.ts';
import { useShownModes } from '../controls/SchemeControls.tsx';

export function useShownSchemes(): Scheme[] {
  const { schemes } = useSettledTheme();
  const level = useView((state) => state.level);
  return useShownModes().map((mode) => schemes[schemeId(mode, level)]);
}
