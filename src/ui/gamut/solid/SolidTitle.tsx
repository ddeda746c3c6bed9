import { memo } from 'react';
import type { RgbGamut } from '../../../color/rgb.ts';
import type { Cloud } from '../../../color/solid/cloud.ts';
import { GAMUT_LABELS, GAMUTS } from '../../../color/solid/gamuts.ts';
import { SPACES } from '../../../color/solid/spaces.ts';
import styles from './Solid.module.css';

function noteOn({ space, gamut }: Cloud, screen: RgbGamut): string {
  const isClipped = GAMUTS.indexOf(gamut) > GAMUTS.indexOf(screen);
  return [
    space === 'hct' &&
      gamut !== 'srgb' &&
      'Material’s HCT ends at sRGB; here its formulas are carried on.',
    isClipped && `This screen shows colours beyond ${GAMUT_LABELS[screen]} clipped.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says what the picture shows, and how to read it. */
export const SolidTitle = memo(function SolidTitle({
  cloud,
  screen,
}: {
  cloud: Cloud;
  screen: RgbGamut;
}) {
  const gamuts = GAMUTS.slice(0, GAMUTS.indexOf(cloud.gamut) + 1);
  return (
    <>
      <div className={styles.title}>
        <h2>
          {GAMUT_LABELS[cloud.gamut]} in {SPACES[cloud.space].label}
        </h2>
        <p>
          {cloud.count.toLocaleString('en-GB')} colours
          <span className={styles.how}>. Drag to turn, click one to use it.</span>
        </p>
      </div>
      <div className={styles.foot}>
        <ul className={styles.key} aria-label="Key">
          <li data-sign="seed">Seed</li>
          <li data-sign="role">Role</li>
          <li data-sign="palette">Palette</li>
          {gamuts.map((gamut) => (
            <li key={gamut} data-sign={gamut}>
              {GAMUT_LABELS[gamut]}
            </li>
          ))}
        </ul>
        <p>{noteOn(cloud, screen)}</p>
      </div>
    </>
  );
});
