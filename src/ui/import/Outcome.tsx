import { X } from 'lucide-react';
import { counted } from '../../lib/messages.ts';
import { swatchFromText } from '../../color/parse.ts';
import { SEED_SLOTS } from '../../formats/import/catalog.ts';
import { sentenceCase } from '../../lib/casing.ts';
import type { ThemeSettings } from '../../theme/settings/schema.ts';
import { STYLES } from '../../theme/settings/styles.ts';
import { IconButton } from '../controls/Button.tsx';
import { CopyColor } from '../controls/ColorChip.tsx';
import { Field, Hint } from '../controls/Field.tsx';
import { Switch } from '../controls/Switch.tsx';
import { Thumbnail } from '../library/Thumbnail.tsx';
import { withCustomToggled, withSeed, type Choice } from './choice.ts';
import styles from './Review.module.css';

interface RowProps {
  label: string;
  color: string;
  source?: string;
  onRemove?: () => void;
}

function Row({ label, color, source, onRemove }: RowProps) {
  const swatch = swatchFromText(color);
  const saysMore = source && ![swatch.hex, label.toLowerCase()].includes(source.toLowerCase());
  return (
    <li className={styles.row}>
      <span title={source && `From ${source}`}>
        {label} {saysMore && <small>{source}</small>}
      </span>
      <CopyColor color={swatch} />
      {onRemove && <IconButton icon={X} label={`Leave out ${label}`} onPress={onRemove} />}
    </li>
  );
}

interface OutcomeProps {
  choice: Choice;
  settings: ThemeSettings;
  onChoice(choice: Choice): void;
}

const listed = (parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' · ');

/** The theme that the import would give, and the parts of it that can be changed here. */
export function Outcome({ choice, settings, onChoice }: OutcomeProps) {
  const { settings: taken, pinCount } = choice;
  const isWhole = choice.kind === 'whole';
  const { radius, bodyFont, headingFont } = taken;
  const fonts = [...new Set([headingFont, bodyFont])].join(' and ');
  const extras = listed([radius !== undefined && `Radius ${radius} px`, fonts]);
  const without = () => {
    const { radius: _radius, bodyFont: _body, headingFont: _heading, ...rest } = taken;
    onChoice({ ...choice, settings: rest });
  };
  const custom = isWhole ? (taken.custom ?? []) : [];
  return (
    <>
      <div className={styles.picture}>
        <Thumbnail settings={settings} />
        <Hint>
          {isWhole
            ? listed([settings.name, STYLES[settings.style].label, 'Opens as a theme of its own'])
            : 'Your theme with these seeds. All else in it stays.'}
        </Hint>
      </div>
      <Field label="Seeds">
        <ul aria-label="Seeds">
          {SEED_SLOTS.map((slot) => {
            const color = taken[slot];
            const isNeeded = isWhole && slot === 'primary';
            return (
              color && (
                <Row
                  key={slot}
                  label={sentenceCase(slot)}
                  color={color}
                  source={choice.sources[slot]}
                  onRemove={isNeeded ? undefined : () => onChoice(withSeed(choice, slot, null))}
                />
              )
            );
          })}
          {taken.darkPrimary && (
            <Row
              label="Primary in dark"
              color={taken.darkPrimary}
              onRemove={() => onChoice({ ...choice, settings: { ...taken, darkPrimary: null } })}
            />
          )}
        </ul>
        {!SEED_SLOTS.some((slot) => taken[slot]) && <Hint>None. Choose a colour to add one.</Hint>}
      </Field>
      {custom.length + choice.added.length > 0 && (
        <Field label="Custom colours">
          <ul aria-label="Custom colours">
            {custom.map(({ name, color }, index) => (
              <Row key={index} label={name} color={color} />
            ))}
            {choice.added.map((color, index) => (
              <Row
                key={index}
                label={color.name}
                color={color.hex}
                onRemove={() => onChoice(withCustomToggled(choice, color))}
              />
            ))}
          </ul>
        </Field>
      )}
      {!isWhole && extras && (
        <Field
          label="Shape and type"
          hint={extras}
          aside={<IconButton icon={X} label="Leave out shape and type" onPress={without} />}
        />
      )}
      {!isWhole && taken.primary && (
        <Switch
          label="Keep my exact colour"
          hint="The light theme uses the primary seed itself, not a tone of its palette."
          value={settings.exact}
          onChange={(exact) => onChoice({ ...choice, settings: { ...taken, exact } })}
        />
      )}
      {pinCount > 0 && (
        <Switch
          label="Keep the file’s exact values"
          hint={`${counted(pinCount, 'pin')}, where the seeds alone would give other colours.`}
          value={choice.keepsPins}
          onChange={(keepsPins) => onChoice({ ...choice, keepsPins })}
        />
      )}
    </>
  );
}
