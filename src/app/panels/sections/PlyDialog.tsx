import type { ReactElement } from 'react';
import { materialSignature } from '../../../model/materials';
import type { LaminateSection, Material } from '../../../model/types';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Stack } from '../../ui/layout';
import { MaterialConstants } from '../MaterialFields';
import type { SectionEditorProps } from './editor-props';
import { Fold } from './Fold';
import { LayupField } from './LayupField';
import { Matrices } from './Matrices';
import { PlyTable } from './PlyTable';
import { materialsIn } from './plies';
import { StackPicture } from './StackPicture';
import styles from './sections.module.css';

export default function PlyDialog({
  section,
  onChange,
  onClose,
}: SectionEditorProps<LaminateSection> & { onClose(): void }): ReactElement {
  const { plies } = section;

  function replace(signature: string, material: Material): void {
    const next = plies.map((ply) => (materialSignature(ply.material) === signature ? { ...ply, material } : ply));
    onChange({ ...section, plies: next });
  }

  return (
    <Dialog
      title="Plies"
      description="Top face first. Angles run anticlockwise from x."
      size="large"
      footer={
        <Button look="primary" onClick={onClose}>
          Done
        </Button>
      }
      onClose={onClose}
    >
      <div className={styles.workbench}>
        <Stack>
          <LayupField section={section} onChange={onChange} />
          <PlyTable plies={plies} onChange={(next) => onChange({ ...section, plies: next })} />
        </Stack>
        <Stack>
          <StackPicture plies={plies} tallest={160} />
          <Matrices section={section} />
          {materialsIn(plies).map(({ signature, name, material }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a material's name and signature change as it is edited
            <Fold key={index} title={`Constants of ${name}`}>
              <MaterialConstants material={material} onChange={(next) => replace(signature, next)} />
            </Fold>
          ))}
        </Stack>
      </div>
    </Dialog>
  );
}
