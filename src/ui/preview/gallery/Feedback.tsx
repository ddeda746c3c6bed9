import { useState } from 'react';
import { Alert } from '../kit/Alert.tsx';
import { Button } from '../kit/Button.tsx';
import { Progress, Row } from '../kit/Display.tsx';
import { Overlay } from '../kit/Overlay.tsx';
import { Range } from '../kit/Range.tsx';
import { Snackbar, useSay } from '../kit/Snackbar.tsx';
import { Toggle } from '../kit/Toggles.tsx';
import { TrailList } from '../kit/trails.tsx';
import text from '../kit/type.module.css';
import styles from './Gallery.module.css';
import { Columns, Specimen } from './Specimen.tsx';

export const Alerts = () => (
  <Specimen title="Alerts">
    <Columns least={15}>
      <Alert status="success" title="Trip booked">
        The hut is yours on Friday.
      </Alert>
      <Alert status="info" title="New map">
        The coast was redrawn.
      </Alert>
      <Alert status="warning" title="High wind">
        Gusts from noon onwards.
      </Alert>
      <Alert status="error" title="Path closed">
        The footbridge is down.
      </Alert>
    </Columns>
  </Specimen>
);

export function Progressing() {
  const [done, setDone] = useState(60);
  const [hasSnackbar, setSnackbar] = useState(true);
  return (
    <Specimen title="Progress and snackbar">
      <div className={styles.progress}>
        <svg role="progressbar" aria-label="Packing" aria-valuenow={done} viewBox="-24 -24 48 48">
          <circle r={20} />
          <circle r={20} pathLength={100} strokeDasharray={`${done} 100`} transform="rotate(-90)" />
        </svg>
        <div>
          Maps are {done}% fetched
          <Progress label="Maps" value={done} />
        </div>
        <Button kind="text" onClick={() => setDone((done % 100) + 20)}>
          Advance
        </Button>
      </div>
      {hasSnackbar ? (
        <Snackbar text="The route was saved." onClose={() => setSnackbar(false)} />
      ) : (
        <Row>
          <Button autoFocus kind="tonal" onClick={() => setSnackbar(true)}>
            Show the snackbar
          </Button>
        </Row>
      )}
    </Specimen>
  );
}

export function Dialog() {
  const say = useSay();
  return (
    <Specimen title="Dialog">
      <Overlay
        kind="dialog"
        title="Cancel this trip?"
        opener="Open the dialog"
        behind={<TrailList />}
      >
        {(close) => (
          <>
            <p className={text.muted}>Your bed in the hut will go to the next walker in line.</p>
            <div className={styles.dialogActions}>
              <Button kind="text" onClick={close}>
                Keep it
              </Button>
              <Button
                onClick={() => {
                  close();
                  say('The trip was cancelled.');
                }}
              >
                Cancel trip
              </Button>
            </div>
          </>
        )}
      </Overlay>
    </Specimen>
  );
}

export const Sheet = () => (
  <Specimen title="Sheet">
    <Overlay kind="sheet" title="Filter walks" opener="Open the sheet" behind={<TrailList />}>
      {(close) => (
        <>
          <Range label="Longest walk" unit="km" initial={14} max={30} />
          <Row spread>
            <Toggle kind="switch" defaultChecked>
              Dogs welcome
            </Toggle>
            <Button onClick={close}>Apply</Button>
          </Row>
        </>
      )}
    </Overlay>
  </Specimen>
);
