import { ImageUp } from 'lucide-react';
import { editInGesture, endGesture, useSetting } from '../../../state/settings-store.ts';
import { openDialog } from '../../../state/view-store.ts';
import { IconButton } from '../../controls/Button.tsx';
import { ColorField } from '../../controls/ColorField.tsx';
import { Anchor } from '../Anchor.tsx';
import { useReset } from '../bound-controls.tsx';
import { Inline } from '../Inline.tsx';

const setPrimary = (primary: string) => editInGesture({ primary });
const openImage = () => openDialog('image');

export function PrimarySeed() {
  return (
    <Anchor name="primary">
      <Inline>
        <ColorField
          label="Primary"
          value={useSetting('primary')}
          onChange={setPrimary}
          onChangeEnd={endGesture}
          onReset={useReset('primary')}
          actions={
            <IconButton
              variant="outlined"
              icon={ImageUp}
              label="From an image"
              onPress={openImage}
            />
          }
        />
      </Inline>
    </Anchor>
  );
}
