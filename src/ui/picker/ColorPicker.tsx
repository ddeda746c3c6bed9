import { Pipette } from 'lucide-react';
import { memo, useCallback, useState } from 'react';
import type { Triple } from '../../color/math.ts';
import { parseColor, type ParsedColor } from '../../color/parse.ts';
import { useSetting } from '../../state/settings-store.ts';
import { canUseP3 } from '../../theme/settings/styles.ts';
import { IconButton } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Spacer } from '../controls/Layout.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { ChannelSlider } from './ChannelSlider.tsx';
import { ColorArea } from './ColorArea.tsx';
import styles from './ColorPicker.module.css';
import { PICKER_SPACES, type PickerSpace } from './spaces.ts';

declare global {
  interface Window {
    EyeDropper?: new () => { open(): Promise<{ sRGBHex: string }> };
  }
}

interface ColorPickerProps {
  color: ParsedColor;
  onChange(text: string): void;
  onChangeEnd?(): void;
  refusal?: string;
}

function ChannelSliders({
  space,
  color,
  onChange,
  onChangeEnd,
}: ColorPickerProps & { space: PickerSpace }) {
  const [style, gamut] = [useSetting('style'), useSetting('gamut')];
  const allowP3 = canUseP3(style) && gamut === 'p3';
  // The gamut and 8-bit rounding change what was asked for. Reading the result back would let one
  // slider push the others, so the asked values stay for as long as they explain the colour.
  // In a drag `color` may trail, so there are values both for it and for the newest colour.
  const [asked, setAsked] = useState<Record<string, Triple>>({});
  const values = asked[color.text] ?? space.read(color);

  const change = useCallback(
    (next: Triple) => {
      const text = space.write(next, allowP3);
      setAsked({ [color.text]: values, [text]: next });
      onChange(text);
    },
    [space, allowP3, color.text, values, onChange],
  );

  return space.channels.map((channel, index) => (
    <ChannelSlider
      key={channel.label}
      {...{ space, values, index, channel, allowP3, onChangeEnd }}
      onChange={change}
    />
  ));
}

const SPACE_OPTIONS = [
  { value: 'hct', label: 'HCT' },
  { value: 'oklch', label: 'OKLCH' },
] as const;

/** The picker is drawn many times in a drag, in which this does not change. */
const SpaceChoice = memo(Segmented<keyof typeof PICKER_SPACES>);

export default function ColorPicker(props: ColorPickerProps) {
  const { color, onChange, onChangeEnd } = props;
  const [space, setSpace] = useState<keyof typeof PICKER_SPACES>('hct');
  const { EyeDropper } = window;

  const pickFromScreen = useCallback(async () => {
    // It rejects when the user presses Escape.
    const picked = EyeDropper && (await new EyeDropper().open().catch(() => null));
    if (!picked) return;
    onChange(parseColor(picked.sRGBHex).hex);
    onChangeEnd?.();
  }, [EyeDropper, onChange, onChangeEnd]);

  return (
    <div className={styles.picker}>
      <ColorArea hex={color.hex} onChange={onChange} onChangeEnd={onChangeEnd} />
      <div className={styles.row}>
        <SpaceChoice
          label="Colour space"
          options={SPACE_OPTIONS}
          value={space}
          onChange={setSpace}
        />
        <Spacer />
        <CopyColor color={color} />
        {EyeDropper && (
          <IconButton icon={Pipette} label="Pick from the screen" onPress={pickFromScreen} />
        )}
      </div>
      <ChannelSliders key={space} space={PICKER_SPACES[space]} {...props} />
      {props.refusal && <ErrorText>{props.refusal}</ErrorText>}
    </div>
  );
}
