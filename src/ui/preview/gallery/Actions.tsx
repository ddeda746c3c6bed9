import { Bell, Mail, Navigation, Pencil, Plus } from 'lucide-react';
import { useState } from 'react';
import { capitalise } from '../../../lib/casing.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Badge, Row } from '../kit/Display.tsx';
import { Tooltip, TooltipText } from '../kit/Popup.tsx';
import { Segments } from '../kit/Segments.tsx';
import { useSay } from '../kit/Snackbar.tsx';
import { Favourite } from '../kit/TrailCard.tsx';
import styles from './Gallery.module.css';
import { Labelled, Specimen } from './Specimen.tsx';

const KINDS = ['filled', 'tonal', 'elevated', 'outlined', 'text'] as const;
const HELD_STATES = ['hover', 'focus', 'pressed'] as const;

export function Buttons() {
  const say = useSay();
  return (
    <Specimen title="Buttons">
      {KINDS.map((kind) => {
        const props = { kind, onClick: () => say(`You pressed the ${kind} button.`) };
        return (
          <div key={kind} role="group" aria-label={`${kind} buttons`} className={styles.states}>
            <Button {...props}>{capitalise(kind)}</Button>
            {HELD_STATES.map((held) => (
              <Button key={held} {...props} data-state={held}>
                {capitalise(held)}
              </Button>
            ))}
            <Button {...props} disabled>
              Disabled
            </Button>
          </div>
        );
      })}
    </Specimen>
  );
}

export function MoreActions() {
  const say = useSay();
  const [travel, setTravel] = useState('Walk');
  const [unread, setUnread] = useState(12);
  const markLabel = unread > 0 ? `Mark one of ${unread} read` : 'All are read';
  return (
    <Specimen title="More actions">
      <Labelled title="Floating action buttons">
        <Row>
          <IconButton
            kind="fab"
            icon={Plus}
            label="Add a trip"
            onClick={() => say('A trip was added.')}
          />
          <Button kind="fab" icon={Navigation} onClick={() => say('Finding a route.')}>
            Navigate
          </Button>
          <IconButton disabled kind="fab" icon={Pencil} label="Edit the trip" />
        </Row>
      </Labelled>
      <Labelled title="Icon buttons, badges and tooltips">
        <Row>
          {(['filled', 'tonal', 'outlined'] as const).map((kind) => (
            <Favourite key={kind} kind={kind} name={`(${kind})`} />
          ))}
          <Tooltip label={markLabel}>
            <IconButton
              icon={Mail}
              label={markLabel}
              onClick={() => setUnread(Math.max(0, unread - 1))}
            >
              {unread > 0 && <Badge>{unread}</Badge>}
            </IconButton>
          </Tooltip>
          <IconButton icon={Bell} label="Alerts" onClick={() => say('Rain is due at four.')}>
            <Badge />
          </IconButton>
          <TooltipText>Alerts</TooltipText>
        </Row>
      </Labelled>
      <Labelled title="Segmented button">
        <Segments
          label="Travel by"
          options={['Walk', 'Cycle', 'Paddle']}
          value={travel}
          onChange={setTravel}
        />
      </Labelled>
    </Specimen>
  );
}
