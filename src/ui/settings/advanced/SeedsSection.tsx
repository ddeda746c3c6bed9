import { ArrowLeftToLine } from 'lucide-react';
import { sentenceCase } from '../../../lib/casing.ts';
import { isOneOf } from '../../../lib/records.ts';
import { edit, useSettingsStore } from '../../../state/settings-store.ts';
import { ACCENTS, CORE_PALETTES, type CorePalette } from '../../../theme/roles.ts';
import { darkSeedKey, type KeyOf } from '../../../theme/settings/schema.ts';
import { IconButton } from '../../controls/Button.tsx';
import { classes } from '../../controls/classes.ts';
import { Hint } from '../../controls/Field.tsx';
import { OptionalSeed } from '../colors/OptionalSeed.tsx';
import { seedCaveat } from '../colors/seed-caveat.ts';
import { useImpliedSeeds } from '../colors/use-implied-seeds.ts';
import styles from '../Sections.module.css';

interface SeedProps {
  setting: KeyOf<string | null>;
  palette: CorePalette;
  implied: string | undefined;
}

function Seed({ setting, palette, implied }: SeedProps) {
  const hint = useSettingsStore(({ present: { settings } }) =>
    settings[setting] === null ? undefined : seedCaveat(palette, settings),
  );
  const label = sentenceCase(setting);
  const adopt = (
    <IconButton
      variant="outlined"
      icon={ArrowLeftToLine}
      label={`Adopt ${label.toLowerCase()}`}
      isDisabled={!implied}
      onPress={() => edit({ [setting]: implied })}
    />
  );
  return (
    <OptionalSeed
      {...{ setting, label, implied, hint }}
      accent={isOneOf(ACCENTS, palette) ? palette : undefined}
      offer={adopt}
    />
  );
}

export default function SeedsSection() {
  const implied = useImpliedSeeds();
  return (
    <div className={classes(styles.lines, styles.longLabels)}>
      {(['neutral', 'neutralVariant'] as const).map((palette) => (
        <Seed key={palette} setting={palette} palette={palette} implied={implied?.light[palette]} />
      ))}
      <h4 className={styles.subhead}>Dark mode only</h4>
      {CORE_PALETTES.map((palette) => (
        <Seed
          key={palette}
          setting={darkSeedKey(palette)}
          palette={palette}
          implied={implied?.dark[palette]}
        />
      ))}
      <Hint>
        An unset seed shows the colour that gives its present palette. Adopt it, or type your own.
      </Hint>
    </div>
  );
}
