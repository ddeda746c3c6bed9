import { useState } from 'react';
import { useSettings } from '../../state/settings-store.ts';
import { sentenceCase } from '../../lib/casing.ts';
import { isOneOf } from '../../lib/records.ts';
import { ACCENTS, CORE_PALETTES, type CorePalette, type Mode } from '../../theme/roles.ts';
import { darkSeedKey, exactKey, type ThemeSettings } from '../../theme/settings/schema.ts';
import { STYLES, uses2025Rules } from '../../theme/settings/styles.ts';
import { Hint } from '../controls/Field.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { OptionalSeed } from './OptionalSeed.tsx';
import { useImpliedSeeds } from './use-implied-seeds.ts';

const SCOPES = [
  { value: 'light', label: 'Both modes' },
  { value: 'dark', label: 'Dark mode only' },
] as const;

/** Why a seed may not come out as typed in this style. */
function caveat(palette: CorePalette, settings: ThemeSettings): string | undefined {
  const { style } = settings;
  const name = STYLES[style].label;
  if (!isOneOf(ACCENTS, palette)) {
    const isGrey = style === 'monochrome' || style === 'rainbow';
    return isGrey
      ? `${name} keeps surfaces grey. Give them chroma under Hue and chroma.`
      : undefined;
  }
  if (palette === 'error' || settings[exactKey(palette)]) return undefined;
  if (style === 'monochrome') return `${name} makes this grey, unless it is exact.`;
  const turnsAccents = (style === 'vibrant' || style === 'expressive') && !uses2025Rules(settings);
  const turns =
    (turnsAccents && palette !== 'primary') || (style === 'fruit-salad' && palette === 'secondary');
  return turns ? `${name} turns this hue, unless it is exact.` : undefined;
}

export default function SeedsSection() {
  const settings = useSettings();
  const [mode, setMode] = useState<Mode>(settings.darkPrimary ? 'dark' : 'light');
  const implied = useImpliedSeeds();
  const isDark = mode === 'dark';
  return (
    <>
      <Segmented label="Seeds for" options={SCOPES} value={mode} onChange={setMode} />
      {CORE_PALETTES.slice(isDark ? 0 : 1).map((palette) => {
        const setting = isDark ? darkSeedKey(palette) : palette;
        return (
          <OptionalSeed
            key={setting}
            setting={setting}
            label={sentenceCase(setting)}
            implied={implied?.[mode][palette]}
            exact={isOneOf(ACCENTS, palette) ? exactKey(palette) : undefined}
            hint={settings[setting] === null ? undefined : caveat(palette, settings)}
          />
        );
      })}
      <Hint>
        An unset seed shows the colour that gives its present palette. Adopt it, or type your own.
      </Hint>
    </>
  );
}
