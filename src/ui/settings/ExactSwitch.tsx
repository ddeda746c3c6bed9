import { contrastRatio, formatRatio } from '../../color/contrast.ts';
import { swatchFromText } from '../../color/parse.ts';
import { useThemeStore } from '../../state/theme-store.ts';
import type { Theme } from '../../theme/types.ts';
import { SettingSwitch } from './bound-controls.tsx';

function hintFor({ settings, schemes }: Theme): string {
  const { roles } = schemes.light;
  const [main, text] = settings.swap
    ? [roles.secondary, roles.onSecondary]
    : [roles.primary, roles.onPrimary];
  const ratio = formatRatio(contrastRatio(main, text), 1);
  if (main.hex === swatchFromText(settings.primary).hex) {
    return `Light mode uses exactly ${main.hex}, and text on it reaches ${ratio}.`;
  }
  if (main.origin === 'pinned')
    return `A pin holds this role at ${main.hex}. Remove it under Tones and pins.`;
  return `Light mode now uses ${main.hex}, tone ${Math.round(main.tone)} of your palette, so that text on it reaches ${ratio}.`;
}

/** Says what became of the brand colour, which is the first thing that a designer wonders. */
export function ExactSwitch() {
  const hint = useThemeStore(({ theme }) => theme && hintFor(theme));
  return <SettingSwitch setting="exact" label="Keep my exact colour" hint={hint} />;
}
