import { type ReactElement, useState } from 'react';
import { headSize, plateModulus, storeySprings } from '../../../../engine/intent/storey';
import { columnsOf } from '../../../../engine/post/heads';
import { toDigits } from '../../../../model/rounding';
import type { ColumnSupport, Storey } from '../../../../model/types';
import { currentModel, edit } from '../../../store/document';
import { Button } from '../../../ui/Button';
import { fieldsOf } from '../../../ui/bind';
import { Dialog } from '../../../ui/Dialog';
import { Note, Stack } from '../../../ui/layout';
import { QuantityField, QuantityReadout } from '../../../ui/QuantityField';
import { Select } from '../../../ui/Select';
import type { FieldsProps } from '../../view';

const CONCRETE_MODULUS = 33e9;

const FAR_ENDS = [
  { value: 'fixed', label: 'Fixed', detail: '4 E I / H' },
  { value: 'pinned', label: 'Pinned', detail: '3 E I / H' },
] as const;

const STOREYS = [
  { value: 'below', label: 'Below the slab' },
  { value: 'both', label: 'Below and above', detail: 'Twice the bending stiffness' },
] as const;

/** Its own, or that of the last column which has one. Failing those, ten times as tall as it is wide. */
function likelyStorey(column: ColumnSupport): Storey {
  const model = currentModel();
  const height = toDigits(10 * Math.min(...headSize(column)), 1);
  const storey = column.storey ?? columnsOf(model).findLast((each) => each.storey)?.storey ?? { height };
  return plateModulus(model.section) ? storey : { E: CONCRETE_MODULUS, ...storey };
}

function springsIn(column: ColumnSupport, storey: Storey): { axial: number; bending: number } {
  return storeySprings(column, storey, storey.E ?? plateModulus(currentModel().section) ?? CONCRETE_MODULUS);
}

export function likelyStiffness(column: ColumnSupport): { axial: number; bending: number } {
  return springsIn(column, likelyStorey(column));
}

/** The storey takes the place of any springs that were typed. */
function standing({ axial: _axial, bending: _bending, ...column }: ColumnSupport, storey: Storey): ColumnSupport {
  return { ...column, storey };
}

export function ColumnCalculator(props: FieldsProps<ColumnSupport> & { onClose(): void }): ReactElement {
  const { item, onChange, onClose } = props;
  const [storey, setStorey] = useState(() => likelyStorey(item));
  const change = (next: Partial<Storey>): void => setStorey({ ...storey, ...next });
  const field = fieldsOf(storey, setStorey);
  const { axial, bending } = springsIn(item, storey);
  const ofPlate = plateModulus(currentModel().section);

  function applyToAll(): void {
    edit((draft) => {
      draft.supports = currentModel().supports?.map((each) => (each.type === 'column' ? standing(each, storey) : each));
    });
    onClose();
  }

  function apply(): void {
    onChange(standing(item, storey));
    onClose();
  }

  return (
    <Dialog
      title="Column stiffness"
      description="For a solid column of the same section as its head, braced against sway. The springs follow the head and the material."
      onClose={onClose}
      footer={
        <>
          {columnsOf(currentModel()).length > 1 && (
            <Button look="filled" onClick={applyToAll}>
              Apply to all columns
            </Button>
          )}
          <Button look="primary" onClick={apply}>
            Apply
          </Button>
        </>
      }
    >
      <Stack>
        <QuantityField
          label="Modulus E"
          quantity="modulus"
          above={0}
          {...field('E', ofPlate ? 'As the plate' : undefined)}
        />
        <QuantityField label="Height H" quantity="length" above={0} {...field('height')} />
        <Select
          label="Far end"
          value={storey.farEnd ?? 'fixed'}
          options={FAR_ENDS}
          onChange={(farEnd) => change({ farEnd })}
        />
        <Select
          label="Stands"
          value={storey.above ? 'both' : 'below'}
          options={STOREYS}
          onChange={(where) => change({ above: where === 'both' })}
        />
        <QuantityReadout label="Axial stiffness" quantity="pointSpring" value={axial} digits={4} />
        <QuantityReadout label="Bending stiffness" quantity="pointRotationSpring" value={bending} digits={4} />
        {item.size && item.size[0] !== item.size[1] && (
          <Note>Both axes get the bending stiffness of the weaker one.</Note>
        )}
      </Stack>
    </Dialog>
  );
}
