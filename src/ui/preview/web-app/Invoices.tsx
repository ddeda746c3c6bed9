import { Check, Ellipsis, Send, Trash2 } from 'lucide-react';
import { classes } from '../../controls/classes.ts';
import { Popup } from '../kit/Popup.tsx';
import styles from './Invoices.module.css';
import { dollars, STATE_FAMILIES, type Ledger } from './ledger.ts';
import { Button } from './parts/Button.tsx';
import { Checkbox } from './parts/Choices.tsx';
import { Menu } from './parts/Menu.tsx';
import { Badge, Panel } from './parts/Panel.tsx';
import text from './parts/text.module.css';

interface InvoicesProps {
  ledger: Ledger;
  /** Leaves out the later rows where the screen is narrow. */
  isBrief: boolean;
  onDelete(): void;
}

function Actions({ ledger, onDelete }: Omit<InvoicesProps, 'isBrief'>) {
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
            disabled={ledger.selected.length === 0}
          />
        )}
      >
        {(close) => <Menu label="Invoice actions" items={items} takesFocus onClose={close} />}
      </Popup>
    </>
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
          {ledger.invoices.map(({ number, customer, state, due, amount }) => (
            <tr
              key={number}
              className={classes(ledger.selected.includes(number) && styles.selected)}
            >
              <td>
                <label>
                  <Checkbox
                    checked={ledger.selected.includes(number)}
                    onChange={({ target }) => ledger.select(number, target.checked)}
                  />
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
          ))}
        </tbody>
      </table>
    </div>
  </Panel>
);
