import { Download, Link } from 'lucide-react';
import { closeDialog } from '../../state/view-store.ts';
import { LONGEST_SAFE_LINK } from '../../theme/settings/link.ts';
import { Button } from '../controls/Button.tsx';
import { copyText } from '../controls/clipboard.ts';
import { Hint } from '../controls/Field.tsx';
import { Modal } from '../controls/Modal.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { reachWarning } from './link-reach.ts';
import { currentAddress, downloadThemeFile } from './share.ts';

export default function ShareDialog() {
  const address = currentAddress();
  const [length, limit] = [address.length, LONGEST_SAFE_LINK].map((n) => n.toLocaleString('en'));
  const warning = reachWarning(location.hostname);
  const footer = (
    <>
      <Button icon={Link} onPress={() => copyText(address, 'the link')}>
        Copy link
      </Button>
      <Button variant="primary" icon={Download} onPress={() => downloadThemeFile()}>
        Download theme file
      </Button>
    </>
  );
  return (
    <Modal title="Share this theme" size="small" onClose={closeDialog} footer={footer}>
      <p>
        {address.length > LONGEST_SAFE_LINK
          ? `This link has ${length} characters, and chat and mail programs may cut one longer than ${limit}. The theme file holds the same, and opens with Import.`
          : 'The browser did not allow copying. Copy the link from here, or send the theme as a file.'}
      </p>
      <TextInput
        aria-label="Link"
        readOnly
        value={address}
        onFocus={({ target }) => target.select()}
      />
      {warning && <Hint>{warning}</Hint>}
    </Modal>
  );
}
