import { ImageUp } from 'lucide-react';
import { useEffect } from 'react';
import { FileTrigger, ProgressBar } from 'react-aria-components';
import { IMAGE_FORMATS, IMAGE_LIMITS } from '../../color/image/limits.ts';
import { quote } from '../../lib/messages.ts';
import { notify } from '../../state/notices.ts';
import { closeDialog, setView, useView } from '../../state/view-store.ts';
import { Button } from '../controls/Button.tsx';
import { Hint } from '../controls/Field.tsx';
import { Modal } from '../controls/Modal.tsx';
import { Chooser } from './Chooser.tsx';
import { cancelReading, readImage, rest, useImageStore } from './image-store.ts';
import styles from './ImageDialog.module.css';

const ACCEPTED = ['image/png', 'image/jpeg', 'image/webp', 'image/avif', 'image/svg+xml'];

function PickFile({ variant, label }: { variant: 'primary' | 'quiet'; label: string }) {
  return (
    <FileTrigger
      acceptedFileTypes={ACCEPTED}
      onSelect={(files) => files?.[0] && readImage(files[0])}
    >
      <Button variant={variant}>{label}</Button>
    </FileTrigger>
  );
}

function Invitation() {
  const { megabytes, svgMegabytes, megapixels } = IMAGE_LIMITS;
  return (
    <div className={styles.well}>
      <ImageUp aria-hidden />
      <strong>Drop or paste a logo or a photo</strong>
      <PickFile variant="primary" label="Choose an image" />
      <Hint>
        {IMAGE_FORMATS}, up to {megapixels} megapixels and {megabytes} MB ({svgMegabytes} MB for an
        SVG).
        <br />
        It never leaves this device.
      </Hint>
    </div>
  );
}

function Progress({ name, share }: { name: string; share: number | null }) {
  return (
    <div className={styles.well}>
      <strong>
        {share === null ? 'Opening' : 'Reading the colours of'} {quote(name)}
      </strong>
      <ProgressBar
        aria-label="Reading the image"
        className={styles.progress}
        isIndeterminate={share === null}
        value={share ?? 0}
        maxValue={1}
      >
        <span style={share === null ? undefined : { width: `${share * 100}%` }} />
      </ProgressBar>
      <Hint>You can close this and go on editing. A message will say when it is ready.</Hint>
      <Button onPress={cancelReading}>Stop reading</Button>
    </div>
  );
}

/** Takes what is dropped or pasted on the page, also while the dialog is open. */
function useIncomingImage() {
  const incoming = useView((state) => state.incoming);
  useEffect(() => {
    const [file, ...others] = useView.getState().incoming;
    if (!file) return;
    setView({ incoming: [] });
    void readImage(file);
    if (others.length > 0) notify({ title: `One image at a time: using ${quote(file.name)}` });
  }, [incoming]);
}

export default function ImageDialog() {
  const { image, reading, problem } = useImageStore();
  useIncomingImage();
  useEffect(() => rest, []);
  return (
    <Modal title="Colours from an image" onClose={closeDialog}>
      {problem && (
        <p role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
      {reading && <Progress {...reading} />}
      {!reading && !image && <Invitation />}
      {image && (
        <div hidden={reading !== null}>
          <Chooser
            key={image.raster.id}
            image={image}
            replace={<PickFile variant="quiet" label="Another image" />}
          />
        </div>
      )}
    </Modal>
  );
}
