import { useId, useState, type SubmitEvent } from 'react';
import { Alert } from '../kit/Alert.tsx';
import { Button } from '../kit/Button.tsx';
import { Card, Row } from '../kit/Display.tsx';
import { emailError } from '../kit/email.ts';
import { SelectField, TextField } from '../kit/Fields.tsx';
import { Toggle } from '../kit/Toggles.tsx';
import text from '../kit/type.module.css';
import styles from './Site.module.css';

export function Booking() {
  const name = useId();
  const [email, setEmail] = useState('');
  const [wasTried, setTried] = useState(false);
  const [isBooked, setBooked] = useState(false);

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    setTried(true);
    setBooked(!emailError(email));
    if (emailError(email)) event.currentTarget.querySelector('input')?.focus();
  }

  return (
    <form noValidate onSubmit={submit}>
      <Card kind="elevated" className={styles.form}>
        <h4 className={text.titleLarge}>Hold your place</h4>
        <TextField
          label="Email"
          inputMode="email"
          placeholder="you@example.com"
          value={email}
          error={wasTried ? emailError(email) : undefined}
          onChange={(event) => {
            setEmail(event.target.value);
            setBooked(false);
          }}
        />
        <SelectField label="Walk" options={['Raven Ridge', 'Pine Hollow', 'Mirror Tarn']} />
        <div role="radiogroup" aria-label="Where to sleep" className={styles.beds}>
          <Toggle kind="radio" name={name} defaultChecked>
            Hut
          </Toggle>
          <Toggle kind="radio" name={name}>
            Tent
          </Toggle>
          <Toggle kind="radio" name={name}>
            Inn
          </Toggle>
        </div>
        <Row spread>
          <Toggle kind="checkbox" defaultChecked>
            Add a kit list
          </Toggle>
          <Button type="submit">Reserve</Button>
        </Row>
        <div aria-live="polite" className={styles.outcome}>
          {isBooked && (
            <Alert status="success" title="Your place is held">
              This form is a sample, so nothing was sent.
            </Alert>
          )}
        </div>
      </Card>
    </form>
  );
}
