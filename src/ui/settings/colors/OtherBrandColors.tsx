import { useSetting, useSettingsStore } from '../../../state/settings-store.ts';
import { useThemeStore } from '../../../state/theme-store.ts';
import { swapped } from '../../../theme/settings/schema.ts';
import { Hint } from '../../controls/Field.tsx';
import { LabelChoice } from '../brand/LabelChoice.tsx';
import { useHasEffect } from '../has-effect.ts';
import { OverrideNotes } from './OverrideNotes.tsx';
import { ExactSwitch } from './ExactSwitch.tsx';
import { OptionalSeed } from './OptionalSeed.tsx';
import { seedCaveat } from './seed-caveat.ts';

function BrandColor({ accent, label }: { accent: 'secondary' | 'tertiary'; label: string }) {
  const inUse = useThemeStore(
    ({ theme }) => theme?.schemes.light.roles[swapped(accent, theme.settings)].hex,
  );
  const caveat = useSettingsStore(({ present }) => seedCaveat(accent, present.settings));
  const isSet = useSetting(accent) !== null;
  return (
    <>
      <OptionalSeed
        setting={accent}
        label={label}
        implied={inUse}
        accent={accent}
        hint={isSet ? caveat : undefined}
      />
      <OverrideNotes accent={accent} />
    </>
  );
}

/** The rest of the brand colours. Until one is given, it shows what the theme has chosen. */
export function OtherBrandColors() {
  const isAutomatic = useSettingsStore(
    ({ present: { settings } }) => settings.secondary === null && settings.tertiary === null,
  );
  return (
    <>
      <OverrideNotes accent="primary" />
      <BrandColor accent="secondary" label="Secondary" />
      <BrandColor accent="tertiary" label="Tertiary" />
      {isAutomatic && <Hint>These two follow Primary until you give your own.</Hint>}
      {useHasEffect('exact') && <ExactSwitch />}
      <LabelChoice />
    </>
  );
}
