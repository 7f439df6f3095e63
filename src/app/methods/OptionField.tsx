import { upperFirst } from 'es-toolkit';
import type { ReactElement } from 'react';
import type { OptionSchema, OptionValue } from '../../engine/method';
import { toDecimals, toDigits } from '../../model/rounding';
import { EntryField } from '../ui/EntryField';
import { Select } from '../ui/Select';
import styles from './methods.module.css';
import { type NumberSchema, readList, readNumbers } from './option-text';

interface Props<Schema> {
  schema: Schema;
  /** As the model has it, which a file may have got wrong. */
  value: unknown;
  onChange(value?: OptionValue): void;
}

/** For an option with no default, which the method then chooses for the model. */
const AUTOMATIC = { value: '', label: 'Automatic' };

function NumberOption({ schema, value = schema.default, onChange }: Props<NumberSchema>): ReactElement {
  const { label, type, min, max } = schema;
  function step(from: number | number[], steps: number): number | number[] | undefined {
    const moved = (part: number): number => (type === 'integer' ? part + steps : toDigits(part * 1.1 ** steps, 3));
    const next = Array.isArray(from) ? from.map(moved) : moved(from);
    return [next].flat().every((part) => part >= min && part <= max) ? next : undefined;
  }
  return (
    <EntryField<number | number[]>
      label={label}
      placeholder={AUTOMATIC.label}
      shown={[value].flat().join(' × ')}
      explain={() => ({ unit: '' })}
      read={(text) => readNumbers(text, schema)}
      step={step}
      onCommit={onChange}
      onClear={() => onChange()}
    />
  );
}

function ChoiceOption({
  schema,
  value = schema.default,
  onChange,
}: Props<Extract<OptionSchema, { type: 'choice' }>>): ReactElement {
  const { label, choices, list } = schema;
  const presets = list?.presets ?? {};
  const preset = Object.keys(presets).find((name) => String(presets[name]) === String(value));
  const typed = list && Array.isArray(value);
  const options = [
    ...(schema.default === undefined ? [AUTOMATIC] : []),
    ...[...choices, ...Object.keys(presets)].map((name) => ({ value: name, label: upperFirst(name) })),
    ...(list ? [{ value: '[]', label: 'Your own list' }] : []),
  ];
  function choose(name: string): void {
    if (name !== '[]') onChange(presets[name] ?? (name || undefined));
    // Rounded, so that it starts as a list that works and is no preset.
    else if (!typed || preset)
      onChange((typed ? value : (Object.values(presets)[0] ?? [0, 0.5, 1])).map((part) => toDecimals(part, 2)));
  }
  return (
    <>
      <Select
        label={label}
        value={typed ? (preset ?? '[]') : String(value ?? '')}
        placeholder={String(value)}
        options={options}
        onChange={choose}
      />
      {typed && (
        <EntryField<number[]>
          label={`${label} list`}
          caption="List"
          shown={value.join(', ')}
          explain={() => ({ unit: '' })}
          read={(text) => readList(text, list.most)}
          onCommit={onChange}
          onClear={() => onChange()}
        />
      )}
    </>
  );
}

function FlagOption({
  schema,
  value = schema.default,
  onChange,
}: Props<Extract<OptionSchema, { type: 'flag' }>>): ReactElement {
  const options = [
    ...(schema.default === undefined ? [AUTOMATIC] : []),
    { value: 'true', label: 'On' },
    { value: 'false', label: 'Off' },
  ];
  return (
    <Select
      label={schema.label}
      value={String(value ?? '')}
      placeholder={String(value)}
      options={options}
      onChange={(chosen) => onChange(chosen === '' ? undefined : chosen === 'true')}
    />
  );
}

export function OptionField({
  schema,
  explained,
  ...rest
}: Props<OptionSchema> & { explained: boolean }): ReactElement {
  return (
    <div className={styles.option} title={explained ? undefined : schema.help} data-changed={rest.value !== undefined}>
      {schema.type === 'flag' && <FlagOption schema={schema} {...rest} />}
      {schema.type === 'choice' && <ChoiceOption schema={schema} {...rest} />}
      {'min' in schema && <NumberOption schema={schema} {...rest} />}
      {explained && <small>{schema.help}</small>}
    </div>
  );
}
