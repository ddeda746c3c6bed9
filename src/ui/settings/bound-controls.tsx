// Controls tied to one setting each: they read it, edit it, mark it when changed, and reset it.
import type { ReactNode } from 'react';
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

/** A `Field`'s `onReset` for a setting: undefined while it is unchanged. */
export function useReset(setting: SettingKey): (() => void) | undefined {
  const changed = useSettingsStore(({ present }) => isChanged(present.settings, setting));
  return changed ? () => edit({ [setting]: baselineOf(currentSettings())[setting] }) : undefined;
}

interface Bound<Key> {
  setting: Key;
  label: string;
  hint?: ReactNode;
}

export function SettingSwitch({ setting, ...rest }: Bound<KeyOf<boolean>>) {
  return (
    <Switch
      {...rest}
      value={useSetting(setting)}
      onChange={(value) => edit({ [setting]: value })}
      onReset={useReset(setting)}
    />
  );
}

export function SettingSlider({ setting, ...rest }: Bound<KeyOf<number>> & { unit?: string }) {
  const { min, max, step } = FIELDS[setting];
  return (
    <Slider
      {...rest}
      {...{ min, max, step }}
      value={useSetting(setting)}
      onChange={(value) => editInGesture({ [setting]: value })}
      onChangeEnd={endGesture}
      onReset={useReset(setting)}
    />
  );
}

interface ChoiceProps<Key extends KeyOf<string>> extends Bound<Key> {
  options: readonly Option<ThemeSettings[Key]>[];
}

export function SettingSelect<Key extends KeyOf<string>>({ setting, ...rest }: ChoiceProps<Key>) {
  return (
    <Select
      {...rest}
      value={useSetting(setting)}
      onChange={(value) => edit({ [setting]: value })}
      onReset={useReset(setting)}
    />
  );
}

export function SettingSegmented<Key extends KeyOf<string>>(props: ChoiceProps<Key>) {
  const { setting, options, ...field } = props;
  const control = (
    <Segmented
      label={field.label}
      options={options}
      value={useSetting(setting)}
      onChange={(value) => edit({ [setting]: value })}
    />
  );
  return <Field {...field} onReset={useReset(setting)} aside={control} />;
}
