import type { ReactElement } from 'react';
import { parseList } from '../../../model/list-parse';
import type { Parameter } from '../../../studies/sweep/parameters/parameter';
import { valueProblem } from '../../../studies/sweep/run/plan';
import { EntryField } from '../../ui/EntryField';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { stepped } from '../../ui/quantity-rules';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { listOf, suggestedVariation, type Variation } from './setup';
import { useUnits } from './units';

const SPACINGS = [
  { value: 'even', label: 'Even' },
  { value: 'log', label: 'Logarithmic' },
  { value: 'list', label: 'List' },
] as const;

interface Props {
  variation: Variation;
  offered: Parameter[];
  second?: boolean;
  mostValues: number;
  onChange(variation: Variation): void;
}

/** One parameter and its values. */
export function VariationFields({ variation, offered, second, mostValues, onChange }: Props): ReactElement {
  const units = useUnits();
  const parameter = offered.find(({ name }) => name === variation.name) as Parameter;
  const { measure, whole } = parameter;
  const unit = units.of(measure);
  const named = (label: string): { label: string; caption: string } => ({
    label: second ? `${label}, second` : label,
    caption: label,
  });

  function read(text: string): { value: number } | { problem: string } {
    const reading = units.read(text, measure);
    const problem =
      'value' in reading && valueProblem(parameter, reading.value, (value) => units.write(value, measure));
    return problem ? { problem } : reading;
  }

  const end = (key: 'from' | 'to', label: string): ReactElement => (
    <EntryField<number>
      {...named(label)}
      shown={units.number(variation[key], measure)}
      explain={() => ({ unit: unit.symbol })}
      read={read}
      step={(from, steps) => [stepped(from, steps, unit, whole)].find((next) => !valueProblem(parameter, next))}
      onCommit={(value) => onChange({ ...variation, [key]: value })}
    />
  );

  function space(spacing: (typeof SPACINGS)[number]['value']): void {
    if (spacing !== 'list') onChange({ ...variation, list: undefined, log: spacing === 'log' });
    else onChange({ ...variation, list: listOf(variation).filter(Number.isFinite) });
  }

  return (
    <>
      <Select
        label={second ? 'For each' : 'Vary'}
        value={variation.name}
        options={offered.map(({ name, label }) => ({ value: name, label }))}
        onChange={(chosen) =>
          onChange(suggestedVariation(offered.find(({ name }) => name === chosen) as Parameter, second))
        }
      />
      <Segmented
        label={named('Steps').label}
        value={variation.list ? 'list' : variation.log ? 'log' : 'even'}
        options={SPACINGS}
        onChange={space}
      />
      {variation.list ? (
        <EntryField<number[]>
          {...named('Values')}
          shown={variation.list.map((value) => units.number(value, measure)).join(', ')}
          explain={() => ({ unit: unit.symbol })}
          read={(text) => parseList(text, { read, most: mostValues })}
          onCommit={(list) => onChange({ ...variation, list })}
        />
      ) : (
        <>
          {end('from', 'From')}
          {end('to', 'To')}
          <QuantityField
            {...named(second ? 'Curves' : 'Points')}
            quantity="number"
            whole
            min={2}
            max={mostValues}
            value={variation.count}
            onCommit={(count) => onChange({ ...variation, count })}
          />
        </>
      )}
      <Note>{parameter.note}</Note>
    </>
  );
}
