import { getLocalTimeZone, today } from '@internationalized/date';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, useState } from 'react';
import { Button, Calendar, CalendarCell, CalendarGrid, Heading } from 'react-aria-components';
import { classes } from '../../controls/classes.ts';
import state from '../kit/state.module.css';
import text from '../kit/type.module.css';
import styles from './DatePicker.module.css';
import { Specimen } from './Specimen.tsx';

const DAY = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'long' });

export function DatePicker() {
  const id = useId();
  const zone = getLocalTimeZone();
  // Another day than today, so that the marks of both show.
  const [date, setDate] = useState(() => today(zone).cycle('day', 3));
  return (
    <Specimen title="Date picker">
      <div className={styles.picker}>
        <p id={id} className={text.headlineSmall}>
          {DAY.format(date.toDate(zone))}
        </p>
        <Calendar aria-labelledby={id} value={date} onChange={setDate}>
          <div className={styles.month}>
            <Heading level={4} className={text.titleSmall} />
            <Button slot="previous" className={classes(styles.day, state.layer)}>
              <ChevronLeft aria-hidden />
            </Button>
            <Button slot="next" className={classes(styles.day, state.layer)}>
              <ChevronRight aria-hidden />
            </Button>
          </div>
          <CalendarGrid className={styles.grid}>
            {(day) => <CalendarCell date={day} className={classes(styles.day, state.layer)} />}
          </CalendarGrid>
        </Calendar>
      </div>
    </Specimen>
  );
}
