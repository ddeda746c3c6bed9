import type { ReactNode } from 'react';
import { edit, useSetting } from '../../state/settings-store.ts';
import type { SettingKey, ThemeSettings } from '../../theme/settings/schema.ts';
import { useReset } from './bound-controls.tsx';
import { PictureChoice, type Picture } from './PictureChoice.tsx';

interface SettingPicturesProps<Key extends SettingKey> {
  setting: Key;
  label: string;
  hint?: ReactNode;
  options: readonly Picture<ThemeSettings[Key]>[];
}

/** A choice by picture that is tied to one setting. */
export function SettingPictures<Key extends SettingKey>(props: SettingPicturesProps<Key>) {
  const { setting, ...rest } = props;
  return (
    <PictureChoice
      {...rest}
      value={useSetting(setting)}
      onChange={(value) => edit({ [setting]: value })}
      onReset={useReset(setting)}
    />
  );
}
