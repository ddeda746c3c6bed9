import { useId, useState } from 'react';
import { edit, useSetting } from '../../state/settings-store.ts';
import { useView } from '../../state/view-store.ts';
import { STYLE_IDS, STYLES, type StyleId } from '../../theme/settings/styles.ts';
import { classes } from '../controls/classes.ts';
import { Field } from '../controls/Field.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { useReset } from './bound-controls.tsx';
import { CoverRadio } from '../controls/CoverRadio.tsx';
import styles from './StylePicker.module.css';
import { useStyleSketches } from './use-sketches.ts';

const shelfOf = (style: StyleId) => (STYLES[style].family === 'flex' ? 'flex' : 'standard');

const SHELVES = {
  standard: STYLE_IDS.filter((style) => shelfOf(style) === 'standard'),
  flex: STYLE_IDS.filter((style) => shelfOf(style) === 'flex'),
};

const SHELF_OPTIONS = [
  { value: 'standard', label: 'Standard' },
  { value: 'flex', label: 'Flex' },
] as const;

const TILE_ROLES = [
  'primary',
  'secondary',
  'tertiary',
  'primaryContainer',
  'secondaryContainer',
  'tertiaryContainer',
] as const;

/** Every style as a small picture of what it does to the current seeds. */
export function StylePicker() {
  const name = useId();
  const current = useSetting('style');
  // Light is where styles differ most, and where an exact colour shows.
  const mode = useView(({ modes }) => (modes === 'dark' ? 'dark' : 'light'));
  // Browsing the other shelf lasts until the style changes.
  const [browsing, setBrowsing] = useState<{ from: StyleId; shelf: keyof typeof SHELVES } | null>(
    null,
  );
  const shelf = browsing?.from === current ? browsing.shelf : shelfOf(current);
  const sketches = useStyleSketches(SHELVES[shelf]);

  return (
    <Field
      label="Style"
      onReset={useReset('style')}
      hint={`${STYLES[current].label}: ${STYLES[current].hint}`}
      aside={
        <Segmented
          label="Style collection"
          options={SHELF_OPTIONS}
          value={shelf}
          onChange={(value) => setBrowsing({ from: current, shelf: value })}
        />
      }
    >
      <div role="radiogroup" aria-label="Style" className={classes(styles.grid, styles[shelf])}>
        {SHELVES[shelf].map((style) => {
          const colors = sketches[style]?.[mode];
          return (
            <label key={style} className={styles.tile} title={STYLES[style].hint}>
              <CoverRadio
                name={name}
                checked={style === current}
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
        })}
      </div>
    </Field>
  );
}
