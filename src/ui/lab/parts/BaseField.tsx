import { swatchFromText } from '../../../color/parse.ts';
import { useSettledSettings } from '../../../state/gesture.ts';
import { useSetting } from '../../../state/settings-store.ts';
import { ColorField } from '../../controls/ColorField.tsx';

/** A tool's colour as hex: its own, or else the theme's primary seed. */
export function useBaseHex(own: string | null): string {
  const { primary } = useSettledSettings();
  return swatchFromText(own ?? primary).hex;
}

interface BaseFieldProps {
  label: string;
  /** Null follows the primary seed. */
  value: string | null;
  onChange(value: string | null): void;
}

export function BaseField({ label, value, onChange }: BaseFieldProps) {
  const primary = useSetting('primary');
  return (
    <ColorField
      label={label}
      value={value ?? primary}
      onChange={onChange}
      onReset={value === null ? undefined : () => onChange(null)}
    />
  );
}
