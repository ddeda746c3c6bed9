// Controls tied to one setting each: they read it, edit it, mark it when changed, and reset it.
import { useCallback, type ReactNode } from 'react';
import {
  currentSettings,
  edit,
  editInGesture,
  endGesture,
  useSetting,
  useSettingsStore,
} from '../../state/settings-store.ts';
import {
  FIELDS,
  type KeyOf,
  type SettingKey,
  type ThemeSettings,
} from '../../theme/settings/schema.ts';
import { Field } from '../controls/Field.tsx';
import { Segmented, type Option } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { Slider } from '../controls/Slider.tsx';
import { Switch } from '../controls/Switch.tsx';
import { baselineOf, isChanged } from './baseline.ts';
import { useHasEffect } from './has-effect.ts';
import { PictureChoice, type Picture } from './PictureChoice.tsx';

/** A `Field`'s `onReset` for a setting: undefined while it is unchanged. */
export function useReset(setting: SettingKey): (() => void) | undefined {
  const changed = useSettingsStore(({ present }) => isChanged(present.settings, setting));
  const reset = useCallback(
    () => edit({ [setting]: baselineOf(currentSettings())[setting] }),
    [setting],
  );
  return changed ? reset : undefined;
}

/** What a control needs of its setting. Null while the setting has no effect, and shows no control. */
function useBinding<Key extends SettingKey>(setting: Key) {
  const binding = {
    value: useSetting(setting),
    onChange: (value: ThemeSettings[Key]) => void edit({ [setting]: value }),
    onReset: useReset(setting),
  };
  return useHasEffect(setting) ? binding : null;
}

interface Bound<Key> {
  setting: Key;
  label: string;
  hint?: ReactNode;
}

export function SettingSwitch({ setting, ...rest }: Bound<KeyOf<boolean>>) {
  const binding = useBinding(setting);
  return binding && <Switch {...rest} {...binding} />;
}

export function SettingSlider({ setting, ...rest }: Bound<KeyOf<number>> & { unit?: string }) {
  const { min, max, step } = FIELDS[setting];
  const binding = useBinding(setting);
  if (!binding) return null;
  return (
    <Slider
      {...{ ...rest, ...binding, min, max, step }}
      onChange={(value) => editInGesture({ [setting]: value })}
      onChangeEnd={endGesture}
    />
  );
}

interface ChoiceProps<Key extends KeyOf<string>> extends Bound<Key> {
  options: readonly Option<ThemeSettings[Key]>[];
}

export function SettingSelect<Key extends KeyOf<string>>({ setting, ...rest }: ChoiceProps<Key>) {
  const binding = useBinding(setting);
  return binding && <Select {...rest} {...binding} />;
}

export function SettingSegmented<Key extends KeyOf<string>>(props: ChoiceProps<Key>) {
  const { setting, options, ...field } = props;
  const binding = useBinding(setting);
  if (!binding) return null;
  const { onReset, ...choice } = binding;
  const control = <Segmented label={field.label} options={options} {...choice} />;
  return <Field {...field} onReset={onReset} aside={control} />;
}

interface PicturesProps<Key extends SettingKey> extends Bound<Key> {
  options: readonly Picture<ThemeSettings[Key]>[];
}

export function SettingPictures<Key extends SettingKey>({ setting, ...rest }: PicturesProps<Key>) {
  const binding = useBinding(setting);
  return binding && <PictureChoice {...rest} {...binding} />;
}
