/** Inputs that the two dynamic analyses share. */
import type { ReactElement } from 'react';
import { LIMITS } from '../../../model/limits';
import { EntryField } from '../../ui/EntryField';
import { QuantityField } from '../../ui/QuantityField';
import { readList, writeList } from './lists';
import { type Harmonic, setAnalysis, type Transient } from './settings';

export function DampingField({ analysis }: { analysis: Transient | Harmonic }): ReactElement {
  return (
    <QuantityField
      label="Damping"
      quantity="percent"
      min={0}
      max={1}
      value={analysis.damping ?? 0}
      onCommit={(damping) => setAnalysis({ ...analysis, damping })}
    />
  );
}

const LISTS = {
  time: { label: 'Times', unit: 's', most: LIMITS.times },
  frequency: { label: 'Frequencies', unit: 'Hz', most: LIMITS.frequencies },
};

interface ListProps {
  quantity: keyof typeof LISTS;
  values: number[];
  onCommit(values: number[]): void;
}

export function ListField({ quantity, values, onCommit }: ListProps): ReactElement {
  const { label, unit, most } = LISTS[quantity];
  return (
    <EntryField<number[]>
      label={label}
      shown={writeList(values)}
      explain={() => ({ unit })}
      read={(text) => readList(text, quantity, most)}
      onCommit={onCommit}
    />
  );
}
