import { toneOf } from '../../../color/contrast.ts';
import { swatchFromText } from '../../../color/parse.ts';
import type { Swatch } from '../../../color/rgb.ts';
import { useSettledSettings } from '../../../state/gesture.ts';
import { edit, useSetting } from '../../../state/settings-store.ts';
import { fillForWhiteLabel } from '../../../theme/contrast/white-label.ts';
import { swapped } from '../../../theme/settings/schema.ts';
import { paint } from '../../controls/paint.ts';
import { PictureChoice } from '../PictureChoice.tsx';
import styles from './Brand.module.css';

const ButtonPicture = ({ fill, label }: { fill: Swatch; label: 'dark' | 'white' }) => (
  <span className={styles.button} data-label={label} style={{ background: paint(fill) }}>
    {fill.hex}
  </span>
);

/** Only a mid tone has this choice: on any other colour, the right label is plain. */
export function LabelChoice() {
  const settings = useSettledSettings();
  const value = useSetting('whiteLabel');
  const seed = settings[swapped('primary', settings)];
  const isPinned = settings.lightPins.some(
    ({ role }) => role === 'primary' || role === 'onPrimary',
  );
  if (settings.style !== 'brand' || seed === null || isPinned) return null;
  const exact = swatchFromText(seed, settings.gamut);
  const deeper = fillForWhiteLabel(exact, settings.gamut);
  if (!deeper) return null;

  const change = Math.max(1, Math.round(toneOf(exact.hex) - toneOf(deeper.hex)));
  const options = [
    {
      value: false,
      label: 'Dark text, exact fill',
      picture: <ButtonPicture fill={exact} label="dark" />,
    },
    {
      value: true,
      label: 'White text, deeper fill',
      picture: <ButtonPicture fill={deeper} label="white" />,
    },
  ];
  return (
    <PictureChoice
      label="Button text"
      hint={`White text is readable once the fill is ${change}% darker.`}
      {...{ options, value }}
      onChange={(whiteLabel) => edit({ whiteLabel })}
    />
  );
}
