import { useState } from 'react';
import { counted } from '../../../lib/messages.ts';
import { AMOUNT_ERROR, amountIn, type Ledger } from './ledger.ts';
import { Button } from './parts/Button.tsx';
import { Dialog } from './parts/Dialog.tsx';
import { Field } from './parts/Field.tsx';

interface InvoiceDialogProps {
  ledger: Ledger;
  onClose(): void;
}

export function NewInvoice({ ledger, onClose }: InvoiceDialogProps) {
  const [customer, setCustomer] = useState('Lantern Books');
  const [typed, setTyped] = useState('$750.00');
  const amount = amountIn(typed);
  const name = customer.trim();
  return (
    <Dialog
      title="New invoice"
      detail="It stays a draft until you send it."
      action={
        <Button kind="solid" type="submit">
          Create draft
        </Button>
      }
      onClose={onClose}
      onSubmit={() => {
        if (!name || !amount) return;
        ledger.add(name, amount);
        onClose();
      }}
    >
      <Field
        label="Customer"
        maxLength={24}
        value={customer}
        error={name ? undefined : 'Enter a name'}
        onChange={({ target }) => setCustomer(target.value)}
      />
      <Field
        label="Amount"
        inputMode="decimal"
        value={typed}
        error={amount ? undefined : AMOUNT_ERROR}
        onChange={({ target }) => setTyped(target.value)}
      />
    </Dialog>
  );
}

export const DeleteInvoices = ({ ledger, onClose }: InvoiceDialogProps) => (
  <Dialog
    title={`Delete ${counted(ledger.selected.length, 'invoice')}?`}
    detail="Links to pay will stop working. This cannot be undone."
    action={
      <Button kind="danger" type="submit">
        Delete
      </Button>
    }
    onClose={onClose}
    onSubmit={() => {
      ledger.deleteSelected();
      onClose();
    }}
  />
);
