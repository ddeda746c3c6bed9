import type { CSSProperties } from 'react';
import type { Sketch } from '../../theme/engine/sketch.ts';
import { MODES, type Mode } from '../../theme/roles.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { buildShape } from '../../theme/tokens/shape.ts';
import { fontStack } from '../fonts/font-families.ts';
import styles from './LookPicture.module.css';

/** The picture's button is about this share of a real one's height. */
const SCALE = 0.45;

function Half({
  sketch,
  mode,
  cards,
}: {
  sketch: Sketch;
  mode: Mode;
  cards: ThemeSettings['cards'];
}) {
  const colors = sketch[mode];
  const variables = {
    '--page': colors.background,
    '--letters': colors.onSurface,
    '--brand': colors.primary,
    '--label': colors.onPrimary,
    '--tint': colors.primaryContainer,
    '--accent': colors.tertiary,
    '--border': colors.outlineVariant,
    '--card': {
      filled: colors.surfaceContainer,
      outlined: colors.surface,
      // A raised card is lighter than its page in both modes.
      raised: mode === 'light' ? colors.surfaceContainerLowest : colors.surfaceContainer,
    }[cards],
  };
  return (
    <span className={styles.half} style={variables as CSSProperties}>
      <span className={styles.letters}>Aa</span>
      <span className={styles.card} data-kind={cards}>
        <span />
        <span />
        <span />
        <span />
      </span>
      <span className={styles.button} />
    </span>
  );
}

interface LookPictureProps {
  settings: ThemeSettings;
  /** Until it comes, the frame is empty. */
  sketch: Sketch | undefined;
}

/** A look in light and dark: its page, its heading font, a card with a chart, and a button. */
export function LookPicture({ settings, sketch }: LookPictureProps) {
  const { card, button } = buildShape(settings.radius, settings.radii, settings.corners).components;
  const look = {
    fontFamily: fontStack(settings.headingFont),
    fontWeight: settings.headingWeight,
    '--card-radius': `${card * SCALE}px`,
    '--button-radius': `${button * SCALE}px`,
    '--border-width': `${settings.borderWidth}px`,
  };
  return (
    <span aria-hidden className={styles.picture} style={look}>
      {sketch &&
        MODES.map((mode) => <Half key={mode} {...{ sketch, mode }} cards={settings.cards} />)}
    </span>
  );
}
