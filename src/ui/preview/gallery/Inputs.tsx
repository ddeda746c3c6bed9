import { CalendarPlus, MapPin, Plus, Search, X } from 'lucide-react';
import { useId, useState } from 'react';
import { Chip, FilterChip, useChosen } from '../kit/Chip.tsx';
import { Row } from '../kit/Display.tsx';
import { emailError } from '../kit/email.ts';
import { SelectField, TextField } from '../kit/Fields.tsx';
import { Range } from '../kit/Range.tsx';
import { useSay } from '../kit/Snackbar.tsx';
import { Toggle } from '../kit/Toggles.tsx';
import { Columns, Labelled, Specimen } from './Specimen.tsx';

export function TextFields() {
  const [email, setEmail] = useState('hello@');
  return (
    <Specimen title="Text fields">
      <Columns least={13}>
        <TextField kind="filled" label="Trip" defaultValue="Raven Ridge" icon={MapPin} />
        <TextField label="Find a place" placeholder="Hill or lake" icon={Search} />
        <TextField
          label="Email"
          value={email}
          error={emailError(email)}
          hint="That will do"
          onChange={(event) => setEmail(event.target.value)}
        />
        <TextField kind="filled" label="Walkers" defaultValue="4" hint="Twelve at most" />
        <SelectField label="Pace" options={['Steady', 'Gentle', 'Brisk']} />
        <TextField disabled label="Booking" defaultValue="No. 2048" />
      </Columns>
    </Specimen>
  );
}

export function Selection() {
  const name = useId();
  const [hasAgreed, setAgreed] = useState(false);
  return (
    <Specimen title="Selection">
      <Columns least={9}>
        <Labelled title="Checkboxes">
          <Toggle kind="checkbox" defaultChecked>
            Map
          </Toggle>
          <Toggle
            kind="checkbox"
            aria-invalid={!hasAgreed}
            onChange={(event) => setAgreed(event.target.checked)}
          >
            Required
          </Toggle>
          <Toggle kind="checkbox" defaultChecked disabled>
            Disabled
          </Toggle>
        </Labelled>
        <Labelled title="Radio buttons">
          <Toggle kind="radio" name={name} defaultChecked>
            Loop
          </Toggle>
          <Toggle kind="radio" name={name}>
            One way
          </Toggle>
          <Toggle kind="radio" name={name} disabled>
            Disabled
          </Toggle>
        </Labelled>
        <Labelled title="Switches">
          <Toggle kind="switch" defaultChecked>
            Offline
          </Toggle>
          <Toggle kind="switch">Voice</Toggle>
          <Toggle kind="switch" disabled>
            Disabled
          </Toggle>
        </Labelled>
      </Columns>
      <Columns least={13}>
        <Range label="Distance" unit="km" initial={18} max={30} />
        <Range disabled label="Climb" unit="m" initial={400} max={1000} />
      </Columns>
    </Specimen>
  );
}

const STOPS = ['Summit', 'Old mill', 'Waterfall'];

export function Chips() {
  const say = useSay();
  const filters = useChosen(['Forest', 'Lakes']);
  const stops = useChosen(STOPS.slice(0, 2));
  const spare = STOPS.find((stop) => !stops.chosen.includes(stop));
  return (
    <Specimen title="Chips">
      <Labelled title="Filter chips">
        <Row>
          {['Forest', 'Coast', 'Lakes', 'Peaks'].map((label) => (
            <FilterChip
              key={label}
              label={label}
              isOn={filters.chosen.includes(label)}
              onChange={(isOn) => filters.choose(label, isOn)}
            />
          ))}
          <Chip disabled>Desert</Chip>
        </Row>
      </Labelled>
      <Labelled title="Input and assist chips">
        <Row>
          {stops.chosen.map((stop) => (
            <Chip
              key={stop}
              aria-label={`Remove ${stop}`}
              onClick={() => stops.choose(stop, false)}
            >
              {stop} <X aria-hidden />
            </Chip>
          ))}
          <Chip disabled={!spare} onClick={() => spare && stops.choose(spare, true)}>
            <Plus aria-hidden /> Add a stop
          </Chip>
          <Chip onClick={() => say('The trip is in your calendar.')}>
            <CalendarPlus aria-hidden /> Plan
          </Chip>
        </Row>
      </Labelled>
    </Specimen>
  );
}
