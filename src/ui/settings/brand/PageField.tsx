import { useState } from 'react';
import { capitalise } from '../../../lib/casing.ts';
import {
  edit,
  editInGesture,
  endGesture,
  useSetting,
  useSettingsStore,
  type Revision,
} from '../../../state/settings-store.ts';
import { useThemeStore } from '../../../state/theme-store.ts';
import type { Mode } from '../../../theme/roles.ts';
import { pageFault, USUAL_PAGES } from '../../../theme/settings/page-field.ts';
import { ColorField } from '../../controls/ColorField.tsx';
import { Anchor } from '../Anchor.tsx';
import { useReset } from '../bound-controls.tsx';
import { Inline } from '../Inline.tsx';
import { Pictures } from '../PictureChoice.tsx';
import styles from './Brand.module.css';

const PAGES: Record<Mode, Record<string, string>> = {
  light: { Grey: '#f4f4f5', Mist: '#f1f5fb', Paper: '#faf7f2', Cream: '#fdf6e3' },
  dark: { Black: '#000000', Slate: '#151a23', Navy: '#0b1b33', Cocoa: '#1f1712' },
};

const PagePicture = ({ mode, color }: { mode: Mode; color: string }) => (
  <span className={styles.page} data-mode={mode} style={{ background: color }} />
);

export function PageField({ mode }: { mode: Mode }) {
  const setting = `${mode}Page` as const;
  const label = `${capitalise(mode)} page`;
  const value = useSetting(setting);
  const implied = useThemeStore(({ settled }) => settled?.schemes[mode].roles.background.hex);
  // A refusal is shown only beside the page, and in the theme, that it left unchanged.
  const placeOf = ({ workId, settings }: Revision) => `${workId} ${settings[setting]}`;
  const [refusal, setRefusal] = useState<{ message: string; place: string } | null>(null);
  const hasMovedOn = useSettingsStore(({ present }) => placeOf(present) !== refusal?.place);
  if (refusal && hasMovedOn) setRefusal(null);

  function choose(color: string | null, commit = edit) {
    const fault = color && pageFault(mode, color);
    const place = placeOf(useSettingsStore.getState().present);
    setRefusal(fault ? { message: `${color} cannot be the ${mode} page. ${fault}`, place } : null);
    if (!fault) commit({ [setting]: color });
  }

  const options = [['Auto', null] as const, ...Object.entries(PAGES[mode])].map(
    ([name, color]) => ({
      value: color,
      label: name,
      picture: <PagePicture mode={mode} color={color ?? USUAL_PAGES[mode]} />,
    }),
  );
  return (
    <Anchor name={setting}>
      <div className={styles.stack}>
        <Inline>
          <ColorField
            {...{ label, value, implied }}
            onChange={(color) => choose(color, editInGesture)}
            onChangeEnd={endGesture}
            refusal={refusal?.message}
            onClear={() => choose(null)}
            onReset={useReset(setting)}
          />
        </Inline>
        <Pictures
          label={`${label} preset`}
          {...{ options, value }}
          onChange={choose}
          onPress={() => setRefusal(null)}
        />
      </div>
    </Anchor>
  );
}
