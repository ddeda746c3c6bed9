import { useState, type ReactNode } from 'react';
import { editAndTell } from '../../state/announced-edits.ts';
import { currentSettings, useSetting } from '../../state/settings-store.ts';
import { closeDialog } from '../../state/view-store.ts';
import { sentenceCase } from '../../lib/casing.ts';
import { ACCENTS, type CorePalette } from '../../theme/roles.ts';
import { Button } from '../controls/Button.tsx';
import { Switch } from '../controls/Switch.tsx';
import { Candidates } from './Candidates.tsx';
import styles from './Chooser.module.css';
import type { ReadImage } from './image-store.ts';
import { PixelPicker } from './PixelPicker.tsx';
import { changeFor, chosenSeeds, wholeBrand, withChosen, type SeedChoice } from './seed-choice.ts';
import { SeedSlots } from './SeedSlots.tsx';

const nameOf = (seed: CorePalette) => sentenceCase(seed).toLowerCase();

/** Fills seeds from an image's candidates or pixels, and applies them all as one edit. */
export function Chooser({ image, replace }: { image: ReadImage; replace: ReactNode }) {
  const [active, setActive] = useState<CorePalette>('primary');
  const isBrandOpen = useSetting('style') === 'brand';
  // A logo's flat colours are a brand's own, which a photo's are not.
  const [takesBrand, setTakesBrand] = useState(image.candidates[0]?.isFlat ?? false);
  // The Brand style keeps every colour exactly, so it takes a whole logo and needs no exact switch.
  const isBrand = isBrandOpen || takesBrand;
  const [choice, setChoice] = useState<SeedChoice>(
    isBrand ? wholeBrand(image.candidates) : { primary: image.candidates[0]?.hex },
  );
  const [isExact, setExact] = useState(() => currentSettings().exact);
  const choose = (hex: string) => setChoice((before) => withChosen(before, active, hex));

  const seeds = chosenSeeds(choice);
  const only = seeds.length > 1 ? null : (seeds[0] ?? active);
  function apply() {
    const title = only
      ? `${choice[only]} is the ${nameOf(only)} colour`
      : `Took ${seeds.length} colours from the image`;
    editAndTell(title, (now) => changeFor(now, choice, { isBrand, isExact }));
    closeDialog();
  }

  return (
    <div className={styles.chooser}>
      <div className={styles.picture}>
        <PixelPicker image={image} onPick={choose} />
        <div className={styles.file}>
          <span className={styles.name}>{image.raster.name}</span>
          <span>{image.isVector ? 'Vector' : `${image.width} × ${image.height}`}</span>
          {replace}
        </div>
        <Candidates candidates={image.candidates} value={choice[active]} onChange={choose} />
      </div>
      <div className={styles.side}>
        <SeedSlots
          choice={choice}
          active={active}
          onActivate={setActive}
          onClear={(seed) => setChoice({ ...choice, [seed]: undefined })}
        />
        {!isBrandOpen && (
          <Switch
            label="Use the Brand style"
            hint="It keeps these colours exactly, and replaces your theme’s style."
            value={takesBrand}
            onChange={setTakesBrand}
          />
        )}
        {!isBrand && ACCENTS.some((accent) => choice[accent]) && (
          <Switch
            label="Keep my exact colour"
            hint="The light theme uses this very colour, not a tone of its palette."
            value={isExact}
            onChange={setExact}
          />
        )}
        <Button
          variant="primary"
          className={styles.apply}
          isDisabled={seeds.length === 0}
          onPress={apply}
        >
          {only ? `Use as ${nameOf(only)}` : `Use ${seeds.length} colours`}
        </Button>
      </div>
    </div>
  );
}
