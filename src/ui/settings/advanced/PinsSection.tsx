import { X } from 'lucide-react';
import { useState } from 'react';
import { withoutPin } from '../../../theme/settings/pin-edits.ts';
import { edit, useSettings } from '../../../state/settings-store.ts';
import { useTheme } from '../../../state/theme-store.ts';
import { showRole } from '../../../state/view-store.ts';
import { roleLabel } from '../../../theme/lookup.ts';
import { MODES, SCHEME_IDS, SCHEMES, type Mode, type SchemeId } from '../../../theme/roles.ts';
import { pinsKey, type Pin } from '../../../theme/settings/pins.ts';
import { IconButton } from '../../controls/Button.tsx';
import { ColorChip } from '../../controls/ColorChip.tsx';
import { Field } from '../../controls/Field.tsx';
import { MODE_OPTIONS } from '../../controls/SchemeControls.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Select } from '../../controls/Select.tsx';
import { describePin, roleOptions } from '../../roles/describe.ts';
import { PinEditor } from '../../roles/PinEditor.tsx';
import { Anchor } from '../Anchor.tsx';
import { pinAnchor } from '../control-for.ts';
import { usePanel } from '../panel-store.ts';
import styles from '../Sections.module.css';

function PinRow({ scheme, pin }: { scheme: SchemeId; pin: Pin }) {
  const theme = useTheme();
  const { mode, level, roles } = theme.schemes[scheme];
  const color = roles[pin.role];
  const label = roleLabel(theme, pin.role);
  return (
    <li>
      <button
        type="button"
        className={styles.item}
        disabled={!color}
        onClick={() => showRole(pin.role, mode, level)}
      >
        {color && <ColorChip color={color} />}
        <span>
          {label}
          <small>
            {color ? describePin(theme, pin) : 'Waiting: the theme has no such role now'}
          </small>
        </span>
      </button>
      <IconButton
        icon={X}
        label={`Unpin ${label}`}
        onPress={() => edit((now) => withoutPin(now, scheme, pin.role))}
      />
    </li>
  );
}

export default function PinsSection() {
  const theme = useTheme();
  const settings = useSettings();
  const [mode, setMode] = useState<Mode>('light');
  const [chosen, setRole] = useState('primary');
  // When the panel is sent to a pin, the editor turns to that pin.
  const wanted = usePanel((state) => state.wanted);
  for (const each of MODES) {
    const pin = settings[pinsKey(each)].find(({ role }) => pinAnchor(each, role) === wanted);
    if (!pin || (each === mode && pin.role === chosen)) continue;
    setMode(each);
    setRole(pin.role);
  }
  const role = chosen in theme.schemes[mode].roles ? chosen : 'primary';
  return (
    <>
      <div className={styles.row}>
        <Select
          hideLabel
          label="Role"
          className={styles.grow}
          options={roleOptions(theme)}
          value={role}
          onChange={setRole}
        />
        <Segmented label="Mode of the pin" options={MODE_OPTIONS} value={mode} onChange={setMode} />
      </div>
      <Anchor name={pinAnchor(mode, role)}>
        <PinEditor key={mode + role} scheme={mode} role={role} />
      </Anchor>
      {SCHEME_IDS.filter((scheme) => settings[pinsKey(scheme)].length > 0).map((scheme) => (
        <Field
          key={scheme}
          label={`Pins: ${SCHEMES[scheme].label.toLowerCase()}`}
          onReset={() => edit({ [pinsKey(scheme)]: [] })}
        >
          <ul className={styles.list}>
            {settings[pinsKey(scheme)].map((pin) => (
              <PinRow key={pin.role} scheme={scheme} pin={pin} />
            ))}
          </ul>
        </Field>
      ))}
    </>
  );
}
