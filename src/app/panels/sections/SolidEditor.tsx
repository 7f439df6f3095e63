import type { ReactElement } from 'react';
import { orthotropicConstants } from '../../../engine/mechanics/layers';
import { constantValue } from '../../../model/expression';
import type { SolidSection } from '../../../model/types';
import { Button } from '../../ui/Button';
import { fieldsOf } from '../../ui/bind';
import { ExpressionField } from '../../ui/ExpressionField';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { MaterialFields } from '../MaterialFields';
import type { SectionEditorProps } from './editor-props';
import { Fold } from './Fold';
import { Matrices } from './Matrices';
import { ShearFactor } from './ShearFactor';

export function SolidEditor({ section, onChange }: SectionEditorProps<SolidSection>): ReactElement {
  const { material, thickness } = section;
  const field = fieldsOf(section, onChange);

  function makeOrthotropic(): void {
    const { density, ...constants } = orthotropicConstants(material);
    onChange({ ...section, material: { ...constants, ...(density > 0 && { density }) } });
  }

  return (
    <>
      <ExpressionField label="Thickness" quantity="thickness" above={0} {...field('thickness')} />
      <MaterialFields material={material} onChange={(next) => onChange({ ...section, material: next })} />
      {'E1' in material && (
        <QuantityField label="Angle of axis 1" quantity="angle" {...field('angle')} value={section.angle ?? 0} />
      )}
      <Fold title="More">
        {'E' in material && (
          <Button look="filled" onClick={makeOrthotropic}>
            Make orthotropic
          </Button>
        )}
        <Note>For a taper, type a formula in x and y as the thickness, such as 0.01 - 0.004*x.</Note>
        <ShearFactor section={section} onChange={onChange} />
        {(constantValue(thickness) ?? 0) > 0 && <Matrices section={section} />}
      </Fold>
    </>
  );
}
