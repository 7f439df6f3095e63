import { Table2 } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { ALL_MATERIALS } from '../../../model/materials';
import type { LaminateSection, Ply } from '../../../model/types';
import { Button } from '../../ui/Button';
import { QuantityField, QuantityReadout } from '../../ui/QuantityField';
import { Select } from '../../ui/Select';
import { FIBRES_FIRST, MaterialFields } from '../MaterialFields';
import { thicknessOf } from './convert';
import type { SectionEditorProps } from './editor-props';
import { Fold } from './Fold';
import { LayupField } from './LayupField';
import { Matrices } from './Matrices';
import { commonThickness, materialsIn } from './plies';
import { ShearFactor } from './ShearFactor';
import { StackPicture } from './StackPicture';

const PlyDialog = lazy(() => import('./PlyDialog'));

export function LaminateEditor({ section, onChange }: SectionEditorProps<LaminateSection>): ReactElement {
  const { plies } = section;
  const [open, setOpen] = useState(false);
  const changeAll = (changes: Partial<Ply>): void =>
    onChange({ ...section, plies: plies.map((ply) => ({ ...ply, ...changes })) });
  return (
    <>
      <LayupField section={section} onChange={onChange} />
      <StackPicture plies={plies} />
      <QuantityField
        label="Ply thickness"
        quantity="thickness"
        placeholder="Mixed"
        above={0}
        value={commonThickness(plies)}
        onCommit={(thickness) => changeAll({ thickness })}
      />
      <QuantityReadout label="Total thickness" quantity="thickness" value={thicknessOf(section)} />
      {materialsIn(plies).length === 1 ? (
        <MaterialFields
          fibresFirst
          brief
          material={plies[0].material}
          onChange={(material) => changeAll({ material })}
        />
      ) : (
        <Select
          label="Material"
          placeholder="Mixed"
          value={undefined}
          options={FIBRES_FIRST}
          onChange={(key) => changeAll({ material: ALL_MATERIALS[key].material })}
        />
      )}
      <Button look="filled" onClick={() => setOpen(true)}>
        <Table2 />
        Edit plies
      </Button>
      <Fold title="Matrices and shear factor">
        <Matrices section={section} />
        <ShearFactor section={section} onChange={onChange} />
      </Fold>
      <Suspense>{open && <PlyDialog section={section} onChange={onChange} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
