import { useState, type SubmitEvent } from 'react';
import { emailError } from '../kit/email.ts';
import { useSay } from '../kit/Snackbar.tsx';
import { AMOUNT_ERROR, amountIn } from './ledger.ts';
import { Button } from './parts/Button.tsx';
import { Switch } from './parts/Choices.tsx';
import { Field } from './parts/Field.tsx';
import { Panel } from './parts/Panel.tsx';
import styles from './PaymentRequest.module.css';

/** Starts half filled in, so that the focus and error states are both on show. */
export function PaymentRequest() {
  const say = useSay();
  const [email, setEmail] = useState('billing@orbit');
  const [amount, setAmount] = useState('$1,200.00');

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (invalid) invalid.focus();
    else say('This form is a sample, so nothing was sent.');
  }

  return (
    <Panel title="Request a payment">
      <form noValidate className={styles.form} onSubmit={submit}>
        <div className={styles.fields}>
          <Field
            looksFocused
            label="Amount"
            inputMode="decimal"
            hint="Due in 14 days"
            value={amount}
            error={amountIn(amount) ? undefined : AMOUNT_ERROR}
            onChange={({ target }) => setAmount(target.value)}
          />
          <Field
            label="Email"
            inputMode="email"
            hint="Gets a link to pay"
            value={email}
            error={emailError(email)}
            onChange={({ target }) => setEmail(target.value)}
          />
        </div>
        <div className={styles.foot}>
          <Switch defaultChecked>Auto-remind</Switch>
          <div className={styles.buttons}>
            <Button kind="soft" onClick={() => say('The draft was saved.')}>
              Save draft
            </Button>
            <Button kind="solid" type="submit">
              Send
            </Button>
          </div>
        </div>
      </form>
    </Panel>
  );
}
