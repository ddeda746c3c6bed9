import { memo, useMemo } from 'react';
import type { Triple } from '../../color/math.ts';
import { swatchFromText } from '../../color/parse.ts';
import { gradientOf } from '../controls/paint.ts';
import { Slider } from '../controls/Slider.tsx';
import { withChannel, type Channel, type PickerSpace } from './spaces.ts';

interface ChannelSliderProps {
  space: PickerSpace;
  channel: Channel;
  index: number;
  values: Triple;
  allowP3: boolean;
  onChange(values: Triple): void;
  onChangeEnd?(): void;
}

/** Each stop is a colour to solve many times in a drag. Only hue turns often enough to need many. */
const stopsFor = ({ max }: Channel) => (max === 360 ? 18 : 8);

/** Veils the end of a track, where the colour no longer changes. */
const fadeFrom = (share: number) =>
  `linear-gradient(to right, transparent ${share * 100}%, color-mix(in srgb, var(--panel) 75%, transparent) 0)`;

/** A slider whose track has the very colours that it gives, with the other two channels held. */
export const ChannelSlider = memo(function ChannelSlider(props: ChannelSliderProps) {
  const { space, channel, index, values, allowP3, onChange, onChangeEnd } = props;
  // Without its own channel, so that the track being dragged is not drawn again.
  const [first, second, third] = withChannel(values, index, 0);
  const track = useMemo(() => {
    const colorAt = (share: number) => {
      const position = withChannel([first, second, third], index, share * channel.max);
      return swatchFromText(space.write(position, allowP3), 'p3');
    };
    const colors = gradientOf(stopsFor(channel), colorAt);
    if (!channel.endsAtGamut) return colors;
    return `${fadeFrom((space.read(colorAt(1))[index] ?? 0) / channel.max)}, ${colors}`;
  }, [space, channel, index, first, second, third, allowP3]);
  return (
    <Slider
      {...{ ...channel, track, onChangeEnd }}
      min={0}
      value={values[index] ?? 0}
      onChange={(value) => onChange(withChannel(values, index, value))}
    />
  );
});
