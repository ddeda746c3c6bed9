// The made-up walks that the gallery, the phone app and the website all show.
import { Mountain, Trees, Waves } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar, ListItem } from './Display.tsx';

export const TRAILS = [
  {
    name: 'Raven Ridge',
    km: 14,
    hours: 5,
    climb: 820,
    grade: 'Hard',
    accent: 'primary',
    icon: Mountain,
  },
  {
    name: 'Pine Hollow',
    km: 6,
    hours: 2,
    climb: 140,
    grade: 'Easy',
    accent: 'tertiary',
    icon: Trees,
  },
  {
    name: 'Mirror Tarn',
    km: 9,
    hours: 3,
    climb: 360,
    grade: 'Steady',
    accent: 'secondary',
    icon: Waves,
  },
] as const;
export type Trail = (typeof TRAILS)[number];

export const GRADE_TONES = {
  Easy: 'successContainer',
  Steady: 'infoContainer',
  Hard: 'warningContainer',
};

export const summaryOf = ({ km, hours }: Trail): string => `${km} km · ${hours} hours`;

interface TrailListProps {
  trails?: readonly Trail[];
  trailing?(trail: Trail): ReactNode;
}

export const TrailList = ({ trails = TRAILS, trailing }: TrailListProps) => (
  <ul>
    {trails.map((trail) => (
      <ListItem
        key={trail.name}
        leading={<Avatar tone={`${trail.accent}Container`} icon={trail.icon} />}
        title={trail.name}
        detail={summaryOf(trail)}
      >
        {trailing?.(trail)}
      </ListItem>
    ))}
  </ul>
);
