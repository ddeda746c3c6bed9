import { ImageUp, Shuffle } from 'lucide-react';
import { lerp } from '../../color/math.ts';
import { oklchAtTone } from '../../color/oklch-tone.ts';
import { edit, editInGesture, endGesture, useSetting } from '../../state/settings-store.ts';
import { openDialog } from '../../state/view-store.ts';
import { IconButton } from '../controls/Button.tsx';
import { ColorField } from '../controls/ColorField.tsx';
import { useReset } from './bound-controls.tsx';

/** Any hue, at a chroma and tone that a brand might have. */
export function shuffleSeed(): void {
  const [chroma, tone] = [lerp(0.09, 0.21, Math.random()), lerp(38, 68, Math.random())];
  edit({ primary: oklchAtTone(Math.random() * 360, chroma, tone, 'srgb').hex });
}

export function PrimarySeed() {
  return (
    <ColorField
      label="Primary"
      value={useSetting('primary')}
      onChange={(primary) => editInGesture({ primary })}
      onChangeEnd={endGesture}
      onReset={useReset('primary')}
      actions={
        <>
          <IconButton variant="outlined" icon={Shuffle} label="Shuffle" onPress={shuffleSeed} />
          <IconButton
            variant="outlined"
            icon={ImageUp}
            label="From an image"
            onPress={() => openDialog('image')}
          />
        </>
      }
    />
  );
}
