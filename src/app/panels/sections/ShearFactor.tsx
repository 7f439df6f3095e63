import type { ReactElement } from 'react';
import type { Section, StiffnessSection } from '../../../model/types';
import { optional, without } from '../../ui/bind';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { Select } from '../../ui/Select';
import type { SectionEditorProps } from './editor-props';

const RULES = [
  { value: 'auto', label: 'Automatic', detail: '5/6, or layered where the stack has a soft core' },
  { value: 'layered', label: 'Layered', detail: 'From the shear stresses through the stack' },
  { value: 'factor', label: 'By a factor', detail: 'Times the plies’ shear moduli' },
] as const;

const FIRST_FACTOR = 0.8333;

export function ShearFactor<Own extends Exclude<Section, StiffnessSection>>({
  section,
  onChange,
}: SectionEditorProps<Own>): ReactElement {
  const { shearFactor } = section;
  const factor = typeof shearFactor === 'number' ? shearFactor : undefined;
  const stacked = section.type === 'laminate';
  const set = (next?: number | 'layered'): void =>
    onChange(next === undefined ? without(section, 'shearFactor') : { ...section, shearFactor: next });
  return (
    <>
      {stacked && (
        <Select
          label="Shear"
          value={typeof shearFactor === 'number' ? 'factor' : (shearFactor ?? 'auto')}
          options={RULES}
          onChange={(rule) =>
            set(({ auto: undefined, layered: 'layered', factor: factor ?? FIRST_FACTOR } as const)[rule])
          }
        />
      )}
      {(!stacked || factor !== undefined) && (
        <QuantityField label="Shear factor" quantity="number" above={0} {...optional(factor, set, '5/6')} />
      )}
      <Note>Only Mindlin theory uses it.</Note>
    </>
  );
}
