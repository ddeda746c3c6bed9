import { CARD_STYLES, type CardStyle } from '../../../theme/tokens/components.ts';
import { paintedLayers } from '../../../theme/tokens/shadow-colors.ts';
import { cssShadow, cssShadowColor } from '../../../theme/tokens/shadow-variables.ts';
import { buildShadows, type ShadowStyle } from '../../../theme/tokens/shadows.ts';
import type { Theme } from '../../../theme/types.ts';
import { paint } from '../../controls/paint.ts';
import styles from './ShapeSection.module.css';

interface CardPictureProps {
  theme: Theme;
  cards: CardStyle;
  shadows: ShadowStyle;
}

/** At this size, shadows of the usual strength could not be told apart. */
const PICTURE_STRENGTH = 2;

/** A small card on the theme's light page, where fills, borders and shadows differ most. */
export function CardPicture({ theme, cards, shadows }: CardPictureProps) {
  const { light } = theme.schemes;
  const { color, border, elevation } = CARD_STYLES[cards];
  const drawn = buildShadows({ ...theme.settings, shadows, shadowStrength: PICTURE_STRENGTH });
  const layers = paintedLayers(drawn, light, elevation);
  const look = {
    background: paint(light.roles[color]),
    borderColor: paint(light.roles[border]),
    borderRadius: theme.settings.radius,
    boxShadow: cssShadow(layers, cssShadowColor),
  };
  return (
    <span className={styles.ground} style={{ background: paint(light.roles.background) }}>
      <span style={look} />
    </span>
  );
}
