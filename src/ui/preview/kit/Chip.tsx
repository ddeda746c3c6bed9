import { Check } from 'lucide-react';
import { useState, type ComponentProps } from 'react';
import { classes } from '../../controls/classes.ts';
import styles from './Chip.module.css';
import state from './state.module.css';
import text from './type.module.css';

export const Chip = (props: ComponentProps<'button'>) => (
  <button type="button" {...props} className={classes(styles.chip, state.layer, text.labelLarge)} />
);

interface FilterChipProps {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

export const FilterChip = ({ label, isOn, onChange }: FilterChipProps) => (
  <Chip aria-pressed={isOn} onClick={() => onChange(!isOn)}>
    {isOn && <Check aria-hidden />}
    {label}
  </Chip>
);

/** A set of names that can be switched in and out. */
export function useChosen(initial: readonly string[]) {
  const [chosen, setChosen] = useState(initial);
  const choose = (name: string, isOn: boolean) =>
    setChosen((before) => [...before.filter((each) => each !== name), ...(isOn ? [name] : [])]);
  return { chosen, choose, setChosen };
}
