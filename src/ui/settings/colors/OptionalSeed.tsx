import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit, editInGesture, endGesture, useSetting } from '../../../state/settings-store.ts';
import type { Accent } from '../../../theme/roles.ts';
import { withStrongText } from '../../../theme/settings/exactness.ts';
import { exactKey, type KeyOf } from '../../../theme/settings/schema.ts';
import { IconButton } from '../../controls/Button.tsx';
import { ColorField } from '../../controls/ColorField.tsx';
import { Anchor } from '../Anchor.tsx';
import { useReset } from '../bound-controls.tsx';
import { useHasEffect } from '../has-effect.ts';
import { Inline } from '../Inline.tsx';

interface OptionalSeedProps {
  setting: KeyOf<string | null>;
  label: string;
  /** The colour that applies while the seed is not set. */
  implied: string | undefined;
  hint?: string;
  /** The accent that the seed is for, if it can be kept exactly. */
  accent?: Accent;
  /** A button beside the field while the seed is not set. */
  offer?: ReactNode;
}

function ExactToggle({ accent, label }: { accent: Accent; label: string }) {
  const isExact = useSetting(exactKey(accent));
  if (!useHasEffect(exactKey(accent))) return null;
  return (
    <IconButton
      variant="outlined"
      label={`Keep exact ${label.toLowerCase()}`}
      aria-pressed={isExact}
      icon={isExact ? Lock : LockOpen}
      onPress={() => edit((now) => withStrongText(now, { [exactKey(accent)]: !isExact }))}
    />
  );
}

/** A seed that the theme derives until the designer sets it. */
export function OptionalSeed({ setting, label, implied, hint, accent, offer }: OptionalSeedProps) {
  const value = useSetting(setting);
  return (
    <Anchor name={setting}>
      <Inline>
        <ColorField
          {...{ label, value, implied, hint }}
          onChange={(color) => editInGesture({ [setting]: color })}
          onChangeEnd={endGesture}
          onClear={() => edit({ [setting]: null })}
          onReset={useReset(setting)}
          actions={value === null ? offer : accent && <ExactToggle {...{ accent, label }} />}
        />
      </Inline>
    </Anchor>
  );
}
