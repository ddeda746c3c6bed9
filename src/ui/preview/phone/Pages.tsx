import { Flag, Footprints, MapPin, Navigation, Search } from 'lucide-react';
import { useState } from 'react';
import { classes } from '../../controls/classes.ts';
import { Alert } from '../kit/Alert.tsx';
import { Button } from '../kit/Button.tsx';
import { FilterChip, useChosen } from '../kit/Chip.tsx';
import { Avatar, Card, ListItem, Progress, Row, Tag } from '../kit/Display.tsx';
import { Landscape } from '../kit/Landscape.tsx';
import { Range } from '../kit/Range.tsx';
import { filled } from '../kit/roles.ts';
import { useSay } from '../kit/Snackbar.tsx';
import { Toggle } from '../kit/Toggles.tsx';
import { Favourite, TrailCard } from '../kit/TrailCard.tsx';
import { GRADE_TONES, TrailList, TRAILS, type Trail } from '../kit/trails.tsx';
import text from '../kit/type.module.css';
import styles from './Phones.module.css';

export function Explore({ onOpen }: { onOpen(trail: Trail): void }) {
  const [query, setQuery] = useState('');
  const grades = Object.keys(GRADE_TONES);
  const { chosen, choose } = useChosen(grades);
  const [first, ...others] = TRAILS.filter(
    ({ name, grade }) =>
      chosen.includes(grade) && name.toLowerCase().includes(query.trim().toLowerCase()),
  );
  return (
    <>
      <label className={styles.search}>
        <Search aria-hidden />
        <input
          aria-label="Find a walk"
          placeholder="Find a walk"
          className={text.bodyLarge}
          onChange={(event) => setQuery(event.target.value)}
        />
      </label>
      <Row>
        {grades.map((grade) => (
          <FilterChip
            key={grade}
            label={grade}
            isOn={chosen.includes(grade)}
            onChange={(isOn) => choose(grade, isOn)}
          />
        ))}
      </Row>
      {first ? (
        <TrailCard trail={first}>
          <Button onClick={() => onOpen(first)}>Details</Button>
        </TrailCard>
      ) : (
        <Alert status="info" title="No walk matches">
          Try another name or grade.
        </Alert>
      )}
      <TrailList
        trails={others}
        trailing={({ grade }) => <Tag tone={GRADE_TONES[grade]}>{grade}</Tag>}
      />
    </>
  );
}

export function Route({ trail }: { trail: Trail }) {
  const say = useSay();
  const facts = [
    [trail.km, 'km', 'primaryContainer'],
    [trail.climb, 'm up', 'secondaryContainer'],
    [trail.hours, 'hours', 'tertiaryContainer'],
  ] as const;
  return (
    <>
      <Landscape accent={trail.accent} className={styles.banner} />
      <Row spread>
        <p className={text.headlineSmall}>{trail.name}</p>
        <Favourite kind="tonal" name={trail.name} />
      </Row>
      <div className={styles.facts}>
        {facts.map(([value, unit, tone]) => (
          <p key={unit} style={filled(tone)} className={text.labelMedium}>
            <span className={text.titleLarge}>{value}</span> {unit}
          </p>
        ))}
      </div>
      <Alert status="warning" title="High wind after noon">
        Set off early, and take a shell.
      </Alert>
      <div className={styles.start}>
        <ul>
          <ListItem
            leading={<Avatar tone="secondary" icon={MapPin} />}
            title="Old mill"
            detail="Start, 08:30"
          />
        </ul>
        <Button kind="fab" icon={Navigation} onClick={() => say('Head north from the mill.')}>
          Go
        </Button>
      </div>
    </>
  );
}

const WEEK = [30, 55, 20, 70, 45, 100, 80];

export const Goals = () => (
  <>
    <Card tone="primary" className={styles.goal}>
      <Row spread>
        <p className={text.labelLarge}>
          <span className={text.displaySmall}>42</span> km this week
        </p>
        <Footprints aria-hidden />
      </Row>
      <div role="img" aria-label="Distance by day" className={styles.week}>
        {WEEK.map((share) => (
          <span key={share} style={{ height: `${share}%` }} />
        ))}
      </div>
    </Card>
    <Card>
      <ul>
        <ListItem leading={<Avatar tone="tertiary" icon={Flag} />} title="Ten summits">
          <span className={classes(text.labelLarge, text.muted)}>7 of 10</span>
        </ListItem>
      </ul>
      <Progress label="Ten summits" value={70} />
    </Card>
    <Range label="Weekly goal" unit="km" initial={50} max={80} />
    <ul>
      <ListItem title="Weather warnings" detail="For your saved walks">
        <Toggle kind="switch" aria-label="Weather warnings" defaultChecked />
      </ListItem>
      <ListItem title="Spoken directions" detail="At every fork">
        <Toggle kind="switch" aria-label="Spoken directions" />
      </ListItem>
    </ul>
  </>
);
