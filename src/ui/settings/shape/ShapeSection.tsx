import { capitalise } from '../../../lib/casing.ts';
import { keysOf } from '../../../lib/records.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { CARD_STYLES } from '../../../theme/tokens/components.ts';
import { SettingPictures } from '../bound-controls.tsx';
import { CardPicture } from './CardPicture.tsx';
import { Corners } from './Corners.tsx';
import { Shadows } from './Shadows.tsx';
import styles from './ShapeSection.module.css';

const BORDER_WIDTHS = [1, 1.5, 2, 2.5, 3].map((value) => ({
  value,
  label: `${value} px`,
  picture: (
    <svg className={styles.border} strokeWidth={value}>
      <rect x="1.5" y="1.5" width="25" height="15" rx="3" />
    </svg>
  ),
}));

function Cards() {
  const theme = useTheme();
  const { shadows, cards } = theme.settings;
  const options = keysOf(CARD_STYLES).map((value) => ({
    value,
    label: capitalise(value),
    picture: <CardPicture theme={theme} cards={value} shadows={shadows} />,
  }));
  const isLost = cards === 'raised' && shadows === 'none';
  const hint = isLost && 'A raised card needs a shadow to stand out. Choose one below.';
  return <SettingPictures setting="cards" label="Cards" {...{ options, hint }} />;
}

export default function ShapeSection() {
  return (
    <>
      <Corners />
      <Cards />
      <SettingPictures setting="borderWidth" label="Border width" options={BORDER_WIDTHS} />
      <Shadows />
    </>
  );
}
