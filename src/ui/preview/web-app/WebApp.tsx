import { Download, Plus } from 'lucide-react';
import { useState } from 'react';
import { classes } from '../../controls/classes.ts';
import { useSay } from '../kit/Snackbar.tsx';
import type { ScreenProps } from '../screen-props.ts';
import { DeleteInvoices, NewInvoice } from './InvoiceDialogs.tsx';
import { Invoices } from './Invoices.tsx';
import { useLedger } from './ledger.ts';
import { Button } from './parts/Button.tsx';
import text from './parts/text.module.css';
import { PaymentRequest } from './PaymentRequest.tsx';
import { Products } from './Products.tsx';
import { Revenue } from './Revenue.tsx';
import { Sidebar, type Place } from './Sidebar.tsx';
import { Stats } from './Stats.tsx';
import styles from './WebApp.module.css';

/** A billing product for the web: mostly greys, with the brand where it matters. */
export function WebApp(screen: ScreenProps) {
  const say = useSay();
  const ledger = useLedger();
  const [place, setPlace] = useState<Place>('Overview');
  const [dialog, setDialog] = useState<'new' | 'delete' | null>(null);
  const close = () => setDialog(null);
  const isOverview = place === 'Overview';
  const isIn = (...places: Place[]) => isOverview || places.includes(place);
  return (
    <div className={classes(styles.app, screen.hasCalmTints ? styles.tinted : styles.veiled)}>
      <div className={styles.columns} inert={dialog !== null}>
        <Sidebar {...screen} place={place} onGo={setPlace} />
        <div className={styles.main}>
          <div className={styles.head}>
            <h3 className={text.heading}>{place}</h3>
            <Button
              icon={Download}
              aria-label="Download a report"
              onClick={() => say('This sample has no report to download.')}
            />
            <Button kind="solid" icon={Plus} onClick={() => setDialog('new')}>
              New invoice
            </Button>
          </div>
          <div className={classes(styles.panels, isOverview && styles.overview)}>
            <Stats />
            {isIn('Payments', 'Reports') && <Revenue />}
            {isIn('Reports') && <Products count={screen.chartCount} className={styles.products} />}
            {isIn('Invoices') && (
              <Invoices ledger={ledger} isBrief={isOverview} onDelete={() => setDialog('delete')} />
            )}
            {isIn('Invoices', 'Payments') && <PaymentRequest />}
          </div>
        </div>
      </div>
      {dialog === 'new' && <NewInvoice ledger={ledger} onClose={close} />}
      {dialog === 'delete' && <DeleteInvoices ledger={ledger} onClose={close} />}
    </div>
  );
}
