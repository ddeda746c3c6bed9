import { useMemo } from 'react';
import { sentenceCase } from '../../lib/casing.ts';
import { counted } from '../../lib/messages.ts';
import { editAndTell } from '../../state/announced-edits.ts';
import { useSettledSettings } from '../../state/gesture.ts';
import { LIBRARY_LABELS } from '../../theme/settings/imported/labels.ts';
import { leftBehind, released } from '../../theme/settings/imported/release.ts';
import { Button } from '../controls/Button.tsx';
import { classes } from '../controls/classes.ts';
import styles from './KeptValues.module.css';

const namesOf = new Intl.ListFormat('en-GB');

/** Says that values are kept, and which of them a changed setting has left behind. */
export default function KeptValues() {
  const settings = useSettledSettings();
  const { keys, slots } = useMemo(() => leftBehind(settings), [settings]);
  const [first] = settings.kept;
  if (!first) return null;
  const library = LIBRARY_LABELS[first.library];
  const isBehind = slots.length > 0;
  const count = isBehind ? slots.length : settings.kept.length;
  const changed = namesOf.format(keys.map((key) => sentenceCase(key).toLowerCase()));
  const release = () =>
    editAndTell(`Released ${counted(count, 'value')}`, (now) =>
      released(now, isBehind ? leftBehind(now).slots : now.kept),
    );
  return (
    <div className={classes(styles.notice, isBehind && styles.behind)}>
      <p role="status">
        {isBehind
          ? `${counted(count, 'value')} kept from your ${library} theme ${count === 1 ? 'does' : 'do'} not follow the new ${changed}.`
          : `Keeps ${counted(count, 'value')} of your ${library} theme.`}
      </p>
      <Button variant={isBehind ? 'outlined' : 'quiet'} onPress={release}>
        {isBehind ? 'Release' : 'Release all'}
      </Button>
    </div>
  );
}
