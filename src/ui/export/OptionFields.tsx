import { useId, useState } from 'react';
import {
  defaultOptions,
  FORMATS,
  optionProblem,
  OPTIONS,
  type ExportFormat,
  type OptionName,
  type OptionSpec,
} from '../../formats/export/catalog.ts';
import { ErrorText, Field, type FieldProps } from '../controls/Field.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { Switch } from '../controls/Switch.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { setOption, useChoices } from './choices.ts';

const CHOICE_LABELS: Record<string, string> = {
  hex: 'Hex',
  auto: 'Auto',
  srgb: 'sRGB',
  'display-p3': 'Display P3',
  oklab: 'OKLab',
  lab: 'Lab',
};

const MOST_SEGMENTS = 3;

function TextOption({ name, value, ...field }: FieldProps & { name: OptionName; value: string }) {
  const [draft, setDraft] = useState<string | null>(null);
  const [id, errorId] = [useId(), useId()];
  const problem = draft === null ? null : optionProblem(name, draft.trim());
  const type = (text: string) => {
    setDraft(text);
    if (!optionProblem(name, text.trim())) setOption(name, text.trim());
  };
  const reset = () => {
    setDraft(null);
    setOption(name, undefined);
  };
  return (
    <Field {...field} htmlFor={id} onReset={field.onReset || problem ? reset : undefined}>
      <TextInput
        id={id}
        value={draft ?? value}
        aria-invalid={problem !== null}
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

function OptionField({ format, name }: { format: ExportFormat; name: OptionName }) {
  const spec: OptionSpec = OPTIONS[name];
  const initial = defaultOptions(format)[name];
  const value = useChoices((state) => state.options[format]?.[name]) ?? initial;
  const onChange = (next: string | boolean | undefined) => setOption(name, next);
  const field = {
    label: spec.label,
    hint: spec.hint,
    onReset: value === initial ? undefined : () => onChange(undefined),
  };
  if (typeof value === 'boolean') return <Switch {...field} value={value} onChange={onChange} />;
  if (spec.kind !== 'choice') return <TextOption {...field} name={name} value={value} />;
  const options = spec.choices.map((choice) => ({
    value: choice,
    label: CHOICE_LABELS[choice] ?? choice.toUpperCase(),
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

export const OptionFields = ({ format }: { format: ExportFormat }) =>
  FORMATS[format].options?.map((name) => <OptionField key={name} format={format} name={name} />);
