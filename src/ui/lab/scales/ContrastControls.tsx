import { useId, useState } from 'react';
import { messageOf } from '../../../lib/messages.ts';
import { readTargets } from '../../../color/scales/by-contrast.ts';
import { useContrastScale } from '../../../state/lab-store.ts';
import { ColorField } from '../../controls/ColorField.tsx';
import { ErrorText, Field } from '../../controls/Field.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { SegmentedField } from '../parts/Bench.tsx';
import { optionsOf } from '../parts/options.ts';

const TARGET_HINTS = {
  wcag: 'One ratio a step. Text needs 4.5; large text and icons need 3.',
  apca: 'One Lc value a step. Body text needs about 75, and headlines 45.',
};

/** The scale keeps the last targets that could be read. */
function TargetsField() {
  const id = useId();
  const [{ metric, targets }, set] = useContrastScale();
  const [typed, setTyped] = useState<{ text: string; error?: string } | null>(null);

  function type(text: string) {
    try {
      set({ targets: { ...targets, [metric]: readTargets(text, metric) } });
      setTyped({ text });
    } catch (error) {
      setTyped({ text, error: messageOf(error) });
    }
  }

  return (
    <Field label="Targets" htmlFor={id} hint={TARGET_HINTS[metric]}>
      <TextInput
        id={id}
        value={typed?.text ?? targets[metric].join(', ')}
        aria-invalid={Boolean(typed?.error)}
        aria-describedby={typed?.error && `${id}-error`}
        onChange={(event) => type(event.target.value)}
        onBlur={() => !typed?.error && setTyped(null)}
      />
      {typed?.error && <ErrorText id={`${id}-error`}>{typed.error}</ErrorText>}
    </Field>
  );
}

export function ContrastControls() {
  const [{ metric, background, side }, set] = useContrastScale();
  return (
    <>
      <ColorField
        label="Background"
        value={background}
        onChange={(text) => set({ background: text })}
      />
      <SegmentedField
        label="Measure"
        options={optionsOf({ wcag: 'WCAG 2', apca: 'APCA' })}
        value={metric}
        onChange={(value) => set({ metric: value })}
      />
      <TargetsField key={metric} />
      <SegmentedField
        label="Side of the background"
        options={optionsOf({ auto: 'Automatic', darker: 'Darker', lighter: 'Lighter' })}
        value={side ?? 'auto'}
        onChange={(value) => set({ side: value === 'auto' ? null : value })}
      />
    </>
  );
}
