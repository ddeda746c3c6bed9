import { useId, useMemo } from 'react';
import { keysOf } from '../../../lib/records.ts';
import { useSettledSettings } from '../../../state/gesture.ts';
import { edit, useSetting } from '../../../state/settings-store.ts';
import { useView } from '../../../state/view-store.ts';
import type { Sketch } from '../../../theme/engine/sketch.ts';
import { STYLES, type StyleId } from '../../../theme/settings/styles.ts';
import { classes } from '../../controls/classes.ts';
import { CoverRadio } from '../../controls/CoverRadio.tsx';
import { Hint } from '../../controls/Field.tsx';
import { Pictures } from '../PictureChoice.tsx';
import { useSketches } from '../use-sketches.ts';
import { collectionOf, COLLECTIONS, stylesIn } from './collections.ts';
import styles from './StylePicker.module.css';

type Colors = Sketch['light'] | undefined;

const TILE_ROLES = [
  'primary',
  'secondary',
  'tertiary',
  'primaryContainer',
  'secondaryContainer',
  'tertiaryContainer',
] as const;

/** A button and a tinted card on the page, which is where the collections differ most. */
const PagePicture = ({ colors }: { colors: Colors }) => (
  <span className={styles.page} style={{ background: colors?.surface }}>
    <span style={{ background: colors?.primary, color: colors?.onPrimary }} />
    <span style={{ background: colors?.primaryContainer }} />
    <span style={{ background: colors?.tertiary }} />
  </span>
);

function StyleTile({ group, style, colors }: { group: string; style: StyleId; colors: Colors }) {
  return (
    <label className={styles.tile} title={STYLES[style].hint}>
      <CoverRadio
        name={group}
        checked={style === useSetting('style')}
        onChange={() => edit({ style })}
      />
      <span className={styles.picture} style={{ background: colors?.surfaceContainer }}>
        {TILE_ROLES.map((role) => (
          <span key={role} style={{ background: colors?.[role] }} />
        ))}
      </span>
      {STYLES[style].label}
    </label>
  );
}

/** The collections, and the styles of the chosen one, as pictures of the designer's own colours. */
export function StylePicker() {
  const group = useId();
  const current = useSetting('style');
  const collection = collectionOf(current);
  // Light is where styles differ most, and where an exact colour shows.
  const mode = useView(({ modes }) => (modes === 'dark' ? 'dark' : 'light'));
  const siblings = useMemo(() => stylesIn(collection), [collection]);
  const settings = useSettledSettings();
  const themes = useMemo(() => {
    const firsts = Object.values(COLLECTIONS).map(({ first }) => first);
    return new Map([...firsts, ...siblings].map((style) => [style, { ...settings, style }]));
  }, [settings, siblings]);
  const sketches = useSketches(themes);
  const collections = keysOf(COLLECTIONS).map((value) => {
    const { label, first } = COLLECTIONS[value];
    const colors = sketches.get(value === collection ? current : first)?.[mode];
    return { value, label, picture: <PagePicture colors={colors} /> };
  });

  return (
    <>
      <Pictures
        label="Style collection"
        options={collections}
        value={collection}
        onChange={(chosen) => edit({ style: COLLECTIONS[chosen].first })}
      />
      {siblings.length > 1 && (
        <div
          role="radiogroup"
          aria-label="Style"
          className={classes(styles.grid, styles[collection])}
        >
          {siblings.map((style) => (
            <StyleTile key={style} {...{ group, style }} colors={sketches.get(style)?.[mode]} />
          ))}
        </div>
      )}
      <Hint>{STYLES[current].hint}</Hint>
    </>
  );
}
