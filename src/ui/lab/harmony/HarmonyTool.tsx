import { editAndTell } from '../../../state/announced-edits.ts';
import {
  accentsOf,
  angleOf,
  HARMONIES,
  harmonyColors,
  WHEELS,
  type HarmonyChoice,
} from '../../../color/harmony.ts';
import { useHarmony } from '../../../state/lab-store.ts';
import { withAccents } from '../../../theme/settings/lab-accents.ts';
import { Button } from '../../controls/Button.tsx';
import { ColorChip } from '../../controls/ColorChip.tsx';
import { Hint } from '../../controls/Field.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { BaseField, useBaseHex } from '../parts/BaseField.tsx';
import { Bench, SegmentedField } from '../parts/Bench.tsx';
import { optionsOf } from '../parts/options.ts';
import { useMainColor } from '../parts/selection.ts';
import { SwatchTile, SwatchList } from '../parts/SwatchTile.tsx';
import styles from './Harmony.module.css';
import { HarmonyPicker } from './HarmonyPicker.tsx';
import { Variations } from './Variations.tsx';
import { swatchId, HueWheel } from './HueWheel.tsx';

const WHEEL_HINTS = {
  oklch: 'Partners look as light and as vivid as the base, where sRGB allows.',
  hct: 'Material’s space: partners have the same contrast as the base.',
  lch: 'CIE’s space: even in lightness, though blues lean to purple.',
  hsl: 'The classic wheel: partners can look much lighter or darker.',
  hsv: 'The wheel of most colour pickers. Its hues are those of HSL.',
};

export default function HarmonyTool() {
  const [state, set] = useHarmony();
  const unturned = useBaseHex(state.base);
  const primary = useBaseHex(null);
  const colors = harmonyColors(unturned, state);
  const [base = unturned] = colors;
  const accents = accentsOf(colors);
  const { angle } = HARMONIES[state.kind];
  const ownBase = state.turn === 0 ? state.base : base;
  useMainColor(base);

  /**
   * Once turned, the base stops following the primary seed. Otherwise, using the base as the
   * primary would apply the turn a second time.
   */
  const move = (choice: HarmonyChoice) =>
    set({ ...choice, base: choice.turn === 0 ? state.base : unturned });

  const controls = (
    <>
      <BaseField
        label="Base colour"
        value={ownBase}
        onChange={(text) => set({ base: text, turn: 0 })}
      />
      <HarmonyPicker value={state.kind} onChange={(kind) => set({ kind, angle: null })} />
      {angle && (
        <Slider
          label="Angle"
          unit="°"
          min={angle.min}
          max={angle.max}
          step={1}
          value={angleOf(state)}
          onChange={(value) => set({ angle: value })}
          onReset={angleOf(state) === angle.initial ? undefined : () => set({ angle: null })}
        />
      )}
      <SegmentedField
        label="Wheel"
        hint={WHEEL_HINTS[state.wheel]}
        options={optionsOf(WHEELS)}
        value={state.wheel}
        onChange={(wheel) => set({ wheel, base: ownBase, turn: 0 })}
      />
    </>
  );

  const actions = (
    <>
      <Button
        onPress={() =>
          editAndTell('Secondary and tertiary are set', (now) => withAccents(now, accents))
        }
      >
        <ColorChip color={{ hex: accents.secondary }} />
        <ColorChip color={{ hex: accents.tertiary }} />
        Use as secondary and tertiary
      </Button>
      {base === primary ? (
        <Hint>Both are kept exactly, so that the style cannot mute or turn them.</Hint>
      ) : (
        <Button
          onPress={() =>
            editAndTell('All three accents are set', (now) =>
              withAccents(now, { primary: base, ...accents }),
            )
          }
        >
          <ColorChip color={{ hex: base }} />
          Use all three accents
        </Button>
      )}
    </>
  );

  return (
    <>
      <Bench
        title="Harmony"
        hint="Drag the large handle to turn all the colours, or a small one to change the angle."
        {...{ controls, actions }}
      >
        <div className={styles.result}>
          <HueWheel unturned={unturned} colors={colors} choice={state} onChange={move} />
          <SwatchList label="Harmony colours" layout="tall">
            {colors.map((hex, index) => (
              <SwatchTile key={index} id={swatchId(index)} caption={swatchId(index)} color={hex} />
            ))}
          </SwatchList>
        </div>
      </Bench>
      <Variations colors={colors} />
    </>
  );
}
