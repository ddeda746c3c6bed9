import { Heart } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { classes } from '../../controls/classes.ts';
import { IconButton, type ButtonKind } from './Button.tsx';
import { Card, Row, Tag } from './Display.tsx';
import { Landscape } from './Landscape.tsx';
import styles from './TrailCard.module.css';
import { GRADE_TONES, summaryOf, type Trail } from './trails.tsx';
import text from './type.module.css';

export function Favourite({ name, kind }: { name: string; kind?: ButtonKind }) {
  const [isOn, setOn] = useState(false);
  return (
    <IconButton
      kind={kind}
      icon={Heart}
      label={`Favourite ${name}`}
      aria-pressed={isOn}
      onClick={() => setOn(!isOn)}
    />
  );
}

interface TrailCardProps extends Pick<ComponentProps<typeof Card>, 'kind'> {
  trail: Trail;
  children?: ReactNode;
}

export const TrailCard = ({ trail, kind, children }: TrailCardProps) => (
  <Card kind={kind} className={styles.card}>
    <Landscape accent={trail.accent} className={styles.picture} />

    <Row spread>
      <div>
        <p className={text.titleMedium}>{trail.name}</p>
        <p className={classes(text.bodySmall, text.muted)}>{summaryOf(trail)}</p>
      </div>
      {children ?? <Tag tone={GRADE_TONES[trail.grade]}>{trail.grade}</Tag>}
    </Row>
  </Card>
);
