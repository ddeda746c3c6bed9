import { Button as AriaButton } from 'react-aria-components';
import { round } from '../../color/math.ts';
import { SEED_SLOTS, seedText, type ImportedColor } from '../../formats/import/catalog.ts';
import { sentenceCase } from '../../lib/casing.ts';
import { FIELDS } from '../../theme/settings/schema.ts';
import { Button } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Hint } from '../controls/Field.tsx';
import { Badge } from '../controls/Layout.tsx';
import { paint } from '../controls/paint.ts';
import { Popover } from '../controls/Popover.tsx';
import { withCustomToggled, withSeed, type ChoiceProps } from './choice.ts';
import styles from './ColorCell.module.css';

type CellProps = ChoiceProps & { color: ImportedColor };

const percent = (alpha: number) => `${round(alpha * 100, 1)}%`;

const slotsOf = ({ choice, color }: CellProps) =>
  SEED_SLOTS.filter(
    (slot) =>
      choice.takenFrom[slot]?.name === color.name && choice.settings[slot] === seedText(color),
  );

function Uses({ onDone, ...cell }: CellProps & { onDone(): void }) {
  const { color, choice, onChoice, isFull } = cell;
  const slots = slotsOf(cell);
  const isAdded = choice.added.includes(color);
  const choose: typeof onChoice = (next) => {
    onChoice(next);
    onDone();
  };
  return (
    <div className={styles.uses}>
      <strong>{color.name}</strong>
      {(color.alpha < 1 || color.p3) && <CopyButton text={color.value} className={styles.value} />}
      {color.alpha < 1 && (
        <Hint>It is {percent(color.alpha)} opaque. A theme takes it without its transparency.</Hint>
      )}
      {SEED_SLOTS.map((slot) => (
        <Button
          key={slot}
          aria-label={`Use as ${sentenceCase(slot).toLowerCase()}`}
          aria-pressed={slots.includes(slot)}
          onPress={() => {
            const isDropped = slots.includes(slot) && slot !== 'primary';
            choose(withSeed(choice, slot, isDropped ? null : color));
          }}
        >
          {sentenceCase(slot)}
        </Button>
      ))}
      <Button
        aria-label="Add as custom colour"
        aria-pressed={isAdded}
        isDisabled={isFull && !isAdded}
        onPress={() => choose(withCustomToggled(choice, color))}
      >
        Custom colour
      </Button>
      {isFull && <Hint>A theme can have {FIELDS.custom.most} custom colours.</Hint>}
    </div>
  );
}

/** One colour: its name opens the uses it can be put to, and its value copies. */
export function ColorCell(cell: CellProps) {
  const { color, choice } = cell;
  const { name, group, alpha, hex } = color;
  const uses = [...slotsOf(cell), ...(choice.added.includes(color) ? ['custom'] : [])];
  const trigger = (
    <AriaButton aria-label={`Use ${name}`} className={styles.use}>
      <span className={classes(styles.swatch, alpha < 1 && styles.checked)}>
        <span style={{ background: paint(color), opacity: alpha }} />
      </span>
      <span className={styles.name} title={name}>
        <bdi>{name.replace(` (${group})`, '')}</bdi>
      </span>
    </AriaButton>
  );
  return (
    <div className={styles.cell}>
      <Popover trigger={trigger} label={`Use ${name}`}>
        {(close) => <Uses {...cell} onDone={close} />}
      </Popover>
      <span className={styles.facts}>
        <CopyButton text={hex} />
        {alpha < 1 && <Badge kind="warn">{percent(alpha)}</Badge>}
        {uses[0] && (
          <span className={styles.taken} title={uses.map(sentenceCase).join(', ')}>
            {sentenceCase(uses[0])}
            {uses.length > 1 && ` +${uses.length - 1}`}
          </span>
        )}
        {color.p3 && uses.length === 0 && <Badge>P3</Badge>}
      </span>
    </div>
  );
}
