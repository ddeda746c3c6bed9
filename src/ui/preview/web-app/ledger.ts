// The made-up invoices of a software company.
import { useState } from 'react';
import { grouped } from '../kit/numbers.ts';

/** Each state of an invoice, with the family that colours it. */
export const STATE_FAMILIES = {
  Paid: 'success',
  Pending: 'warning',
  Overdue: 'error',
  Sent: 'info',
  Draft: 'secondary',
};

export interface Invoice {
  number: number;
  customer: string;
  state: keyof typeof STATE_FAMILIES;
  due: string;
  amount: number;
}

const INVOICES: Invoice[] = [
  { number: 2048, customer: 'Kiln & Co', state: 'Paid', due: 'Mar 28', amount: 4250 },
  { number: 2047, customer: 'Orbit Labs', state: 'Sent', due: 'Apr 12', amount: 1890 },
  { number: 2046, customer: 'Fern Studio', state: 'Pending', due: 'Apr 4', amount: 640 },
  { number: 2045, customer: 'Tidewater', state: 'Overdue', due: 'Mar 15', amount: 2315.5 },
  { number: 2044, customer: 'Paper Plane', state: 'Paid', due: 'Mar 21', amount: 980 },
  { number: 2043, customer: 'Juniper Rail', state: 'Paid', due: 'Mar 19', amount: 7120 },
  { number: 2042, customer: 'Slate Works', state: 'Draft', due: 'Apr 30', amount: 365 },
  { number: 2041, customer: 'Copper Mill', state: 'Paid', due: 'Mar 9', amount: 1540 },
  { number: 2040, customer: 'Blue Heron', state: 'Paid', due: 'Mar 6', amount: 2875 },
  { number: 2039, customer: 'Atlas Foods', state: 'Sent', due: 'Apr 2', amount: 412.8 },
  { number: 2038, customer: 'Moss Media', state: 'Paid', due: 'Feb 27', amount: 3300 },
  { number: 2037, customer: 'Quarry Lane', state: 'Paid', due: 'Feb 24', amount: 1125 },
];

export const dollars = (amount: number, cents = 0): string => `$${grouped(amount.toFixed(cents))}`;

/** The amount in a typed text such as "$1,200.50", if it is one. */
export function amountIn(typed: string): number | undefined {
  const amount = Number(typed.replace(/[$,\s]/g, ''));
  return amount > 0 && amount < 1e9 ? amount : undefined;
}

export const AMOUNT_ERROR = 'Enter an amount';

export function useLedger() {
  const [invoices, setInvoices] = useState(INVOICES);
  const [selected, setSelected] = useState([2047]);
  const isSelected = ({ number }: Invoice) => selected.includes(number);
  return {
    invoices,
    selected,
    select: (number: number, isOn: boolean) =>
      setSelected([...selected.filter((each) => each !== number), ...(isOn ? [number] : [])]),
    add(customer: string, amount: number) {
      const number = Math.max(2048, ...invoices.map((invoice) => invoice.number)) + 1;
      setInvoices([{ number, customer, state: 'Draft', due: 'Apr 30', amount }, ...invoices]);
    },
    markSelected: (state: Invoice['state']) =>
      setInvoices(invoices.map((each) => (isSelected(each) ? { ...each, state } : each))),
    deleteSelected() {
      setInvoices(invoices.filter((each) => !isSelected(each)));
      setSelected([]);
    },
  };
}
export type Ledger = ReturnType<typeof useLedger>;
