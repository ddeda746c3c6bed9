import { PinOff } from 'lucide-react';
import { useState } from 'react';
import { round } from '../../color/math.ts';
import { wideCssColor } from '../../color/notation.ts';
import { messageOf } from '../../lib/messages.ts';
import {
  currentSettings,
  edit,
  editInGesture,
  endGesture,
  useSetting,
} from '../../state/settings-store.ts';
import { useTheme } from '../../state/theme-store.ts';
import { paletteFor, roleIn } from '../../theme/lookup.ts';
import { rampColor } from '../../theme/ramp.ts';
import type { SchemeId } from '../../theme/roles.ts';
import { withoutPin, withPins } from '../../theme/settings/pin-edits.ts';
import { pinsKey, type Pin } from '../../theme/settings/pins.ts';
import { Button } from '../controls/Button.tsx';
import { ColorField } from '../controls/ColorField.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Stack } from '../controls/Layout.tsx';
import { gradientOf } from '../controls/paint.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { Slider } from '../controls/Slider.tsx';
import { roleOptions } from './describe.ts';

const KINDS = [
  { value: 'tone', label: 'Tone' },
  { value: 'color', label: 'Colour' },
  { value: 'follows', label: 'Another role' },
] as const;

/** Pins one role. It starts from the role's present colour, so nothing moves until it is asked to. */
export function PinEditor({ scheme, role }: { scheme: SchemeId; role: string }) {
  const theme = useTheme();
  const pin = useSetting(pinsKey(scheme)).find((each) => each.role === role);
  const { mode, roles } = theme.schemes[scheme];
  const color = roleIn(roles, role);
  const pinnedKind = pin && KINDS.find(({ value }) => value in pin)?.value;
  const [kind, setKind] = useState(pinnedKind ?? (color.palette ? 'tone' : 'color'));
  const [refusal, setRefusal] = useState<string | null>(null);

  function apply(next: Pin, commit = edit) {
    try {
      commit(withPins(currentSettings(), scheme, [next]));
      setRefusal(null);
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }
  const unpin = pin && (() => edit((now) => withoutPin(now, scheme, role)));

  const { palette, tone } =
    pin && 'tone' in pin ? pin : { palette: color.palette ?? 'primary', tone: round(color.tone) };
  const palettes = theme.palettes.filter(({ modes }) => modes.includes(mode));
  // While a custom colour is being renamed, the pin can name a palette that is yet to be built.
  const { ramp } = palettes.find(({ id }) => id === palette) ?? paletteFor(theme, 'primary', mode);
  const follows = pin && 'follows' in pin ? pin.follows : '';

  return (
    <Stack>
      <Segmented label="Pin to" options={KINDS} value={kind} onChange={setKind} />
      {kind === 'tone' && (
        <>
          <Slider
            label="Tone"
            min={0}
            max={100}
            step={1}
            value={tone}
            track={gradientOf(10, (share) => rampColor(ramp, share * 100))}
            onChange={(value) => apply({ role, palette, tone: value }, editInGesture)}
            onChangeEnd={endGesture}
          />
          <Select
            hideLabel
            label="Palette"
            options={palettes.map(({ id, label }) => ({ value: id, label: `${label} palette` }))}
            value={palette}
            onChange={(id) => apply({ role, palette: id, tone })}
          />
        </>
      )}
      {kind === 'color' && (
        <ColorField
          label="Pinned colour"
          value={pin && 'color' in pin ? pin.color : null}
          implied={wideCssColor(color)}
          onChange={(text) => apply({ role, color: text }, editInGesture)}
          onChangeEnd={endGesture}
          onClear={() => unpin?.()}
        />
      )}
      {kind === 'follows' && (
        <Select
          label="Same as"
          options={[
            { value: '', label: 'No other role' },
            ...roleOptions(theme).filter(({ value }) => value !== role),
          ]}
          value={follows}
          onChange={(other) => (other ? apply({ role, follows: other }) : unpin?.())}
        />
      )}
      {/* Always there, or the first step of a drag would move the popover under the pointer. */}
      <Button icon={PinOff} isDisabled={!unpin} onPress={unpin}>
        {unpin ? 'Unpin' : 'Not pinned'}
      </Button>
      {refusal && <ErrorText>{refusal}</ErrorText>}
    </Stack>
  );
}
