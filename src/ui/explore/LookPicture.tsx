import type { CSSProperties } from 'react';
import type { Sketch } from '../../theme/engine/sketch.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { buildShape } from '../../theme/tokens/shape.ts';
import { fontStack } from '../fonts/font-families.ts';
import styles from './LookPicture.module.css';

/** The picture's button is about this share of a real one's height. */
const SCALE = 0.45;

function Half({ colors, cards }: { colors: Sketch['light']; cards: ThemeSettings['cards'] }) {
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
      raised: colors.surfaceContainerLowest,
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
      {sketch && <Half colors={sketch.light} cards={settings.cards} />}
      {sketch && <Half colors={sketch.dark} cards={settings.cards} />}
    </span>
  );
}
