import { X } from 'lucide-react';
import { COLOR_KEYS } from '../../formats/import/catalog.ts';
import { sentenceCase } from '../../lib/casing.ts';
import { counted } from '../../lib/messages.ts';
import { LIBRARY_LABELS } from '../../theme/settings/imported/labels.ts';
import { STYLES } from '../../theme/settings/styles.ts';
import { IconButton } from '../controls/Button.tsx';
import { Field, Hint } from '../controls/Field.tsx';
import { Switch } from '../controls/Switch.tsx';
import { Thumbnail } from '../library/Thumbnail.tsx';
import { withCustomToggled, without, withSeed } from './choice.ts';
import styles from './Review.module.css';
import { SeedRow } from './SeedRow.tsx';
import type { PendingImport } from './use-pending-import.ts';

const listed = (parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' · ');

function summaryOf({ choice: { kind, library }, settings }: PendingImport): string {
  if (kind === 'seeds') return 'Your theme with these colours. All else in it stays.';
  if (!library)
    return listed([settings.name, STYLES[settings.style].label, 'Opens as a theme of its own']);
  return `Opens as a theme of its own. It keeps ${counted(settings.kept.length, 'value')}, which the ${LIBRARY_LABELS[library]} export gives back unchanged.`;
}

/** The theme that the import would give, and the parts of it that can be changed here. */
export function Outcome({ pending }: { pending: PendingImport }) {
  const { choice, settings, setChoice, replacedStyle } = pending;
  const { settings: taken, pinCount } = choice;
  const isWhole = choice.kind === 'whole';
  const { radius, bodyFont, headingFont, monoFont } = taken;
  const fonts = [...new Set([headingFont, bodyFont, monoFont])].filter(Boolean).join(', ');
  const extras = listed([radius !== undefined && `Radius ${radius} px`, fonts]);
  const custom = isWhole ? (taken.custom ?? []) : [];
  const keys = COLOR_KEYS.filter((key) => taken[key]);
  return (
    <>
      <div className={styles.picture}>
        <Thumbnail settings={settings} />
        <Hint>{summaryOf(pending)}</Hint>
      </div>
      <Field label="Seeds">
        <ul aria-label="Seeds">
          {keys.map((key) => (
            <SeedRow
              key={key}
              label={sentenceCase(key)}
              color={taken[key] ?? ''}
              takenFrom={choice.takenFrom[key]}
              onRemove={
                choice.library || (isWhole && key === 'primary')
                  ? undefined
                  : () => setChoice(withSeed(choice, key, null))
              }
            />
          ))}
        </ul>
        {keys.length === 0 && <Hint>None. Choose a colour to add one.</Hint>}
      </Field>
      {custom.length + choice.added.length > 0 && (
        <Field label="Custom colours">
          <ul aria-label="Custom colours">
            {custom.map(({ name, color }, index) => (
              <SeedRow key={index} label={name} color={color} />
            ))}
            {choice.added.map((color, index) => (
              <SeedRow
                key={index}
                label={color.name}
                color={color.hex}
                onRemove={() => setChoice(withCustomToggled(choice, color))}
              />
            ))}
          </ul>
        </Field>
      )}
      {!isWhole && extras && (
        <Field
          label="Shape and type"
          hint={extras}
          aside={
            <IconButton
              icon={X}
              label="Leave out shape and type"
              onPress={() =>
                setChoice(without(choice, ['radius', 'bodyFont', 'headingFont', 'monoFont']))
              }
            />
          }
        />
      )}
      {replacedStyle && taken.style && (
        <Field
          label="Brand style"
          hint={`It keeps these colours exactly, and replaces ${STYLES[replacedStyle].label}.`}
          aside={
            <IconButton
              icon={X}
              label="Keep my style"
              onPress={() => setChoice(without(choice, ['style']))}
            />
          }
        />
      )}
      {!isWhole && taken.primary && settings.style !== 'brand' && (
        <Switch
          label="Keep my exact colour"
          hint="The light theme uses the primary seed itself, not a tone of its palette."
          value={settings.exact}
          onChange={(exact) => setChoice({ ...choice, settings: { ...taken, exact } })}
        />
      )}
      {pinCount > 0 && (
        <Switch
          label="Keep the file’s exact values"
          hint={`${counted(pinCount, 'pin')}, where the seeds alone would give other colours.`}
          value={choice.keepsPins}
          onChange={(keepsPins) => setChoice({ ...choice, keepsPins })}
        />
      )}
    </>
  );
}
