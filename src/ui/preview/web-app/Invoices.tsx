import { Check, Ellipsis, Send, Trash2 } from 'lucide-react';
import { classes } from '../../controls/classes.ts';
import { Popup } from '../kit/Popup.tsx';
import styles from './Invoices.module.css';
import { dollars, STATE_FAMILIES, type Invoice, type Ledger } from './ledger.ts';
import { Button } from './parts/Button.tsx';
import { Checkbox } from './parts/Choices.tsx';
import { Menu } from './parts/Menu.tsx';
import { Badge, Panel } from './parts/Panel.tsx';
import text from './parts/text.module.css';

interface InvoicesProps {
  ledger: Ledger;
  /** Shows only the first rows, and fewer still where the screen is narrow. */
  isBrief: boolean;
  onDelete(): void;
}

const BRIEF_ROWS = 6;

function Actions({ ledger, onDelete }: Omit<InvoicesProps, 'isBrief'>) {
  const isIdle = ledger.selected.length === 0;
  const items = [
    { label: 'Mark as paid', icon: Check, run: () => ledger.markSelected('Paid') },
    { label: 'Send again', icon: Send, run: () => ledger.markSelected('Sent') },
    { label: 'Delete', icon: Trash2, isDanger: true, run: onDelete },
  ];
  return (
    <>
      <span className={text.note}>{ledger.selected.length} selected</span>
      <Popup
        trigger={(props) => (
          <Button
            {...props}
            kind="ghost"
            icon={Ellipsis}
            aria-label="Invoice actions"
            aria-haspopup="menu"
            className={styles.actions}
            // Not `disabled`, or it could not take the focus back after the last one is deleted.
            aria-disabled={isIdle}
            onClick={isIdle ? undefined : props.onClick}
          />
        )}
      >
        {(close) => <Menu label="Invoice actions" items={items} takesFocus onClose={close} />}
      </Popup>
    </>
  );
}

function InvoiceRow({ invoice, ledger }: { invoice: Invoice; ledger: Ledger }) {
  const { number, customer, state, due, amount } = invoice;
  const isSelected = ledger.selected.includes(number);
  return (
    <tr className={classes(isSelected && styles.selected)}>
      <td>
        <label>
          <Checkbox checked={isSelected} onChange={() => ledger.select(number, !isSelected)} />
          {customer}
        </label>
      </td>
      <td className={classes(styles.number, text.code)}>#{number}</td>
      <td>
        <Badge family={STATE_FAMILIES[state]}>{state}</Badge>
      </td>
      <td className={styles.due}>{due}</td>
      <td>{dollars(amount, 2)}</td>
    </tr>
  );
}

export const Invoices = ({ ledger, isBrief, onDelete }: InvoicesProps) => (
  <Panel title="Invoices" className={styles.invoices} aside={<Actions {...{ ledger, onDelete }} />}>
    <div className={styles.scroller}>
      <table aria-label="Invoices" className={classes(styles.table, isBrief && styles.brief)}>
        <thead>
          <tr>
            <th>Customer</th>
            <th className={styles.number}>Invoice</th>
            <th>Status</th>
            <th className={styles.due}>Due</th>
            <th>Amount</th>
          </tr>
        </thead>
        <tbody>
          {ledger.invoices.slice(0, isBrief ? BRIEF_ROWS : undefined).map((invoice) => (
            <InvoiceRow key={invoice.number} {...{ invoice, ledger }} />
          ))}
        </tbody>
      </table>
    </div>
  </Panel>
);
