import { ArrowRight, Check, Compass, MountainSnow, Soup, Sparkles, Tent } from 'lucide-react';
import { useRef, type RefObject } from 'react';
import { classes } from '../../controls/classes.ts';
import { Button } from '../kit/Button.tsx';
import { Avatar, Card, Row, Tag } from '../kit/Display.tsx';
import { Landscape } from '../kit/Landscape.tsx';
import { AppBar } from '../kit/Navigation.tsx';
import { ground } from '../kit/roles.ts';
import { TrailCard } from '../kit/TrailCard.tsx';
import { TRAILS } from '../kit/trails.tsx';
import text from '../kit/type.module.css';
import type { ScreenProps } from '../screen-props.ts';
import { Booking } from './Booking.tsx';
import styles from './Site.module.css';

const FEATURES = [
  ['Local guides', 'They know every stile.', Compass, 'primary'],
  ['Warm huts', 'A dry bed every night.', Tent, 'secondary'],
  ['Good food', 'Supper is on the stove.', Soup, 'tertiary'],
] as const;

const PROMISES = ['Twelve walkers at most', 'Your bags go ahead', 'Free to cancel'];

function goTo({ current }: RefObject<HTMLElement | null>) {
  current?.scrollIntoView({ block: 'center', inline: 'nearest' });
  current?.querySelector('input')?.focus({ preventScroll: true });
}

export default function Site({ productName }: ScreenProps) {
  const walks = useRef<HTMLDivElement>(null);
  const booking = useRef<HTMLDivElement>(null);
  return (
    <div className={styles.site}>
      <AppBar title={productName} leading={<MountainSnow aria-hidden />}>
        <Button kind="plain" onClick={() => goTo(walks)}>
          Walks
        </Button>
        <Button kind="plain" onClick={() => goTo(booking)}>
          Book
        </Button>
      </AppBar>
      <div className={classes(styles.band, styles.hero)}>
        <div className={styles.pitch}>
          <Tag tone="tertiaryContainer" icon={Sparkles}>
            Spring dates are out
          </Tag>
          <h3 className={text.displayMedium}>
            Take the <em>long way</em> home
          </h3>
          <p className={classes(text.bodyLarge, text.muted)}>
            Guided weekends in the hills, with the maps, beds and suppers seen to.
          </p>
          <Row>
            <Button onClick={() => goTo(booking)}>
              Book now <ArrowRight aria-hidden />
            </Button>
            <Button kind="outlined" onClick={() => goTo(walks)}>
              See the walks
            </Button>
          </Row>
        </div>
        <Landscape accent="primary" className={styles.picture} />
      </div>
      <div className={classes(styles.band, styles.thirds)}>
        {FEATURES.map(([title, detail, icon, accent]) => (
          <Card key={title} tone={`${accent}Container`}>
            <Avatar tone={accent} icon={icon} />
            <div>
              <h4 className={text.titleMedium}>{title}</h4>
              <p>{detail}</p>
            </div>
          </Card>
        ))}
      </div>
      <div ref={walks} className={classes(styles.band, styles.walks)}>
        <h3 className={text.headlineMedium}>This season’s walks</h3>
        <div className={styles.thirds}>
          {TRAILS.map((trail) => (
            <TrailCard key={trail.name} kind="outlined" trail={trail} />
          ))}
        </div>
      </div>
      <div ref={booking} className={classes(styles.band, styles.booking)} style={ground('primary')}>
        <div className={styles.pitch}>
          <h3 className={text.displaySmall}>Two days, from £180</h3>
          <ul className={text.bodyLarge}>
            {PROMISES.map((promise) => (
              <li key={promise}>
                <Check aria-hidden /> {promise}
              </li>
            ))}
          </ul>
        </div>
        <Booking />
      </div>
      <div className={classes(styles.band, styles.footer)}>
        <span className={text.titleLarge}>{productName}</span>
        Leave only footprints.
      </div>
    </div>
  );
}
