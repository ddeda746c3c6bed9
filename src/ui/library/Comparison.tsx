import { ArrowLeft } from 'lucide-react';
import { useCallback } from 'react';
import { useTheme } from '../../state/theme-store.ts';
import { sentenceCase } from '../../lib/casing.ts';
import { changedRoles } from '../../theme/changed-roles.ts';
import { roleLabel, themeTitle } from '../../theme/lookup.ts';
import { MODES } from '../../theme/roles.ts';
import {
  fieldOf,
  SETTING_KEYS,
  type SettingKey,
  type ThemeSettings,
} from '../../theme/settings/schema.ts';
import type { Theme } from '../../theme/types.ts';
import { engine } from '../../worker/engine.ts';
import { Button } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { ErrorText } from '../controls/Field.tsx';
import { Toolbar, ViewBody } from '../controls/Layout.tsx';
import { useLatest } from '../controls/use-latest.ts';
import styles from './Comparison.module.css';
import { Thumbnail } from './Thumbnail.tsx';

function shownValue(settings: ThemeSettings, key: SettingKey): string {
  const value = settings[key];
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  return (
    (typeof value === 'string' ? value : fieldOf(key).toLink(value).replaceAll(',', ', ')) ||
    'Not set'
  );
}

function ChangedRoles({ open, other }: { open: Theme; other: Theme }) {
  const changes = MODES.flatMap((mode) =>
    changedRoles(open.schemes[mode].roles, other.schemes[mode].roles).map((change) => ({
      mode,
      ...change,
    })),
  );
  return changes
    .toSorted((a, b) => (b.difference ?? -1) - (a.difference ?? -1))
    .map(({ mode, role, before, after, difference }) => (
      <tr key={mode + role}>
        <th scope="row">
          {roleLabel(before ? open : other, role)}, {mode}{' '}
          {difference !== null && <span>ΔE {difference.toFixed(3)}</span>}
        </th>
        {[before, after].map((color, side) => (
          <td key={side}>{color ? <CopyColor color={color} /> : 'None'}</td>
        ))}
      </tr>
    ));
}

/** The open theme beside another: the settings that differ, then the roles, furthest apart first. */
export function Comparison({ settings, onBack }: { settings: ThemeSettings; onBack(): void }) {
  const open = useTheme();
  const { result: other, problem } = useLatest(
    useCallback(() => engine.buildTheme(settings), [settings]),
  );
  const sides = [open.settings, settings];
  const differing = SETTING_KEYS.filter(
    (key) => key !== 'name' && shownValue(open.settings, key) !== shownValue(settings, key),
  );
  return (
    <>
      <Toolbar>
        <Button autoFocus variant="quiet" icon={ArrowLeft} onPress={onBack}>
          All themes
        </Button>
      </Toolbar>
      <ViewBody>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">
                {differing.length === 0 ? 'These two are the same.' : 'What differs'}
              </th>
              {sides.map((side, index) => (
                <th key={index} scope="col">
                  <Thumbnail settings={side} />
                  {themeTitle(side)} {index === 0 && <span>open now</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {differing.map((key) => (
              <tr key={key}>
                <th scope="row">{sentenceCase(key)}</th>
                {sides.map((side, index) => (
                  <td key={index}>{shownValue(side, key)}</td>
                ))}
              </tr>
            ))}
          </tbody>
          <tbody>{other && <ChangedRoles open={open} other={other} />}</tbody>
        </table>
        {problem && <ErrorText>{problem}</ErrorText>}
      </ViewBody>
    </>
  );
}
