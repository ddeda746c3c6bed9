import { ImageUp, Shuffle } from 'lucide-react';
import { edit, editInGesture, endGesture, useSetting } from '../../state/settings-store.ts';
import { openDialog } from '../../state/view-store.ts';
import { IconButton } from '../controls/Button.tsx';
import { ColorField } from '../controls/ColorField.tsx';
import { useReset } from './bound-controls.tsx';
import { randomSeed } from './shuffle.ts';

export function PrimarySeed() {
  const darkPrimary = useSetting('darkPrimary');
  return (
    <ColorField
      label="Primary"
      hint={darkPrimary && `Dark mode has its own seed, ${darkPrimary}, under More seeds.`}
      value={useSetting('primary')}
      onChange={(primary) => editInGesture({ primary })}
      onChangeEnd={endGesture}
      onReset={useReset('primary')}
      actions={
        <>
          <IconButton
            variant="outlined"
            icon={Shuffle}
            label="Shuffle"
            onPress={() => edit({ primary: randomSeed() })}
          />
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
