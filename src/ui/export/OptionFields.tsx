import { useId, useState } from 'react';
import type { OptionSpec, OptionSpecs, TextSpec } from '../../formats/export/options/spec.ts';
import { ErrorText, Field, type FieldProps } from '../controls/Field.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { Switch } from '../controls/Switch.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { setOption, useChoices } from './choices.ts';

const MOST_SEGMENTS = 3;

interface TextOptionProps extends FieldProps {
  name: string;
  rules: TextSpec['rules'];
  value: string;
}

function TextOption({ name, rules, value, ...field }: TextOptionProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const [id, errorId] = [useId(), useId()];
  const problemOf = (text: string) =>
    rules.find(({ pattern }) => !pattern.test(text.trim()))?.problem;
  const problem = typed === null ? undefined : problemOf(typed);
  const type = (text: string) => {
    setTyped(text);
    if (!problemOf(text)) setOption(name, text.trim());
  };
  const reset = () => {
    setTyped(null);
    setOption(name, undefined);
  };
  return (
    <Field {...field} htmlFor={id} onReset={field.onReset || problem ? reset : undefined}>
      <TextInput
        id={id}
        value={typed ?? value}
        aria-invalid={problem !== undefined}
        aria-describedby={problem ? errorId : undefined}
        onChange={({ target }) => type(target.value)}
      />
      {problem && (
        <ErrorText id={errorId}>
          It {problem}. The file still uses “{value}”.
        </ErrorText>
      )}
    </Field>
  );
}

function OptionField({ name, spec }: { name: string; spec: OptionSpec }) {
  const { initial } = spec;
  const value = useChoices((state) => state.options[state.target]?.[name]) ?? initial;
  const onChange = (next: string | boolean | undefined) => setOption(name, next);
  const field = {
    label: spec.label,
    hint: spec.hint,
    onReset: value === initial ? undefined : () => onChange(undefined),
  };
  if (spec.kind === 'flag' || typeof value === 'boolean')
    return <Switch {...field} value={value === true} onChange={onChange} />;
  if (spec.kind === 'text')
    return <TextOption {...field} name={name} rules={spec.rules} value={value} />;
  const options = spec.choices.map((choice) => ({
    value: choice,
    label: spec.labels?.[choice] ?? choice.toUpperCase(),
  }));
  if (options.length > MOST_SEGMENTS) {
    return <Select {...field} options={options} value={value} onChange={onChange} />;
  }
  return (
    <Field {...field}>
      <Segmented label={spec.label} options={options} value={value} onChange={onChange} />
    </Field>
  );
}

export const OptionFields = ({ specs }: { specs: OptionSpecs }) =>
  Object.entries(specs).map(([name, spec]) => <OptionField key={name} name={name} spec={spec} />);
