import { Plus, Trash2 } from 'lucide-react';
import { oklchAtTone } from '../../../color/oklch-tone.ts';
import { withAddedColor, withCustomColor } from '../../../state/setting-edits.ts';
import {
  currentSettings,
  edit,
  editInGesture,
  editInTyping,
  endGesture,
  settingsBeforeGesture,
  useSetting,
} from '../../../state/settings-store.ts';
import type { CustomColor } from '../../../theme/settings/custom-colors.ts';
import { LONGEST_NAME, plainText } from '../../../theme/settings/field.ts';
import { FIELDS } from '../../../theme/settings/schema.ts';
import { withStrongText } from '../../../theme/settings/exactness.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { ColorField } from '../../controls/ColorField.tsx';
import { Hint } from '../../controls/Field.tsx';
import { TextInput } from '../../controls/TextInput.tsx';
import { Anchor } from '../Anchor.tsx';
import { customAnchor } from '../control-for.ts';
import { Treatment } from './Treatment.tsx';
import styles from '../Sections.module.css';

/** Successive turns by this angle never land near each other. */
const GOLDEN_ANGLE = 137.5;

function CustomColorRow({ color, index }: { color: CustomColor; index: number }) {
  // On its way to "Information" a name passes "Info", and must not carry off that status's pins.
  const changed = (change: Partial<CustomColor>) =>
    withCustomColor(settingsBeforeGesture(), index, { ...color, ...change });
  const label = `Custom colour ${index + 1}`;
  return (
    <li className={styles.custom}>
      <div className={styles.row}>
        <TextInput
          aria-label={`${label} name`}
          placeholder="Name"
          maxLength={LONGEST_NAME}
          value={color.name}
          onChange={({ target }) => editInTyping(changed({ name: plainText(target.value) }))}
          onFocus={endGesture}
          onBlur={endGesture}
        />
        <IconButton
          icon={Trash2}
          label={`Remove ${color.name || label}`}
          onPress={() => edit((now) => withStrongText(now, withCustomColor(now, index, null)))}
        />
      </div>
      <Anchor name={customAnchor(index)}>
        <ColorField
          hideLabel
          label={label}
          value={color.color}
          onChange={(text) => editInGesture(changed({ color: text }))}
          onChangeEnd={endGesture}
        />
      </Anchor>
      <Treatment
        {...{ label, color }}
        onChange={(treatment) => edit((now) => withStrongText(now, changed({ treatment })))}
      />
    </li>
  );
}

export function CustomColors() {
  const custom = useSetting('custom');
  function add() {
    const { hex } = oklchAtTone((350 + custom.length * GOLDEN_ANGLE) % 360, 0.17, 55, 'srgb');
    edit(
      withAddedColor(currentSettings(), {
        name: `Custom ${custom.length + 1}`,
        color: hex,
        treatment: 'tonal',
      }),
    );
  }
  return (
    <>
      {custom.length > 0 && (
        <ul className={styles.customs}>
          {custom.map((color, index) => (
            <CustomColorRow key={index} color={color} index={index} />
          ))}
        </ul>
      )}
      {custom.length < FIELDS.custom.most ? (
        <Button icon={Plus} onPress={add}>
          Add a custom colour
        </Button>
      ) : (
        <Hint>A theme can have {FIELDS.custom.most} custom colours.</Hint>
      )}
    </>
  );
}
