import { swatchFromText } from '../../../color/parse.ts';
import { useSettledSettings } from '../../../state/gesture.ts';
import { edit, useSetting } from '../../../state/settings-store.ts';
import { bendingRamp, rampColor } from '../../../theme/ramp.ts';
import { GREY_TINTS, type GreyTint } from '../../../theme/settings/styles.ts';
import { greyLeader, greyRamp } from '../../../theme/steps/grey-steps.ts';
import type { OklchRamp } from '../../../theme/types.ts';
import { Field } from '../../controls/Field.tsx';
import { Anchor } from '../Anchor.tsx';
import { useReset } from '../bound-controls.tsx';
import { PictureChoice } from '../PictureChoice.tsx';
import styles from './Brand.module.css';

const LABELS: Record<GreyTint, string> = {
  brand: 'Brand',
  pure: 'Pure',
  cool: 'Cool',
  warm: 'Warm',
};

const SHOWN_TONES = [88, 72, 52, 30];

const GreysPicture = ({ ramp }: { ramp: OklchRamp }) => (
  <span className={styles.greys}>
    {SHOWN_TONES.map((tone) => (
      <i key={tone} style={{ background: rampColor(ramp, tone).hex }} />
    ))}
  </span>
);

/** Other styles make their own greys, so there the choice is not shown. */
export function GreysChoice() {
  const { style, primary, neutral, lightPage } = useSettledSettings();
  const value = useSetting('greyTint');
  const onReset = useReset('greyTint');
  if (style !== 'brand') return null;
  if (neutral !== null) {
    const hint = `They come from your neutral seed, ${neutral}: see Advanced, More seeds.`;
    return <Field label="Greys" hint={hint} />;
  }
  const brand = bendingRamp(swatchFromText(primary), 'srgb');
  const leader = greyLeader(brand, 'light', lightPage ? swatchFromText(lightPage) : null);
  const options = GREY_TINTS.map((tint) => ({
    value: tint,
    label: tint === 'brand' && leader !== brand ? 'Page' : LABELS[tint],
    picture: <GreysPicture ramp={greyRamp(tint, leader)} />,
  }));
  return (
    <Anchor name="greyTint">
      <PictureChoice
        label="Greys"
        hint={leader !== brand && 'Cards and borders also take your page’s colour.'}
        {...{ options, value, onReset }}
        onChange={(greyTint) => edit({ greyTint })}
      />
    </Anchor>
  );
}
