import type { ReactElement } from 'react';
import type { Section, StiffnessSection } from '../../../model/types';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { type SectionEditorProps, without } from './editor-props';

export function ShearFactor<Own extends Exclude<Section, StiffnessSection>>({
  section,
  onChange,
}: SectionEditorProps<Own>): ReactElement {
  return (
    <>
      <QuantityField
        label="Shear factor"
        quantity="number"
        placeholder="5/6"
        above={0}
        value={section.shearFactor === 'layered' ? undefined : section.shearFactor}
        onCommit={(shearFactor) => onChange({ ...section, shearFactor })}
        onClear={() => onChange(without(section, 'shearFactor'))}
      />
      <Note>Only Mindlin theory uses the shear factor. A soft core needs far less than 5/6.</Note>
    </>
  );
}
