import { type ReactElement, useState } from 'react';
import { springsOf } from '../../../../engine/intent/storey';
import { columnsOf } from '../../../../engine/post/heads';
import type { ColumnSupport, Stiffness } from '../../../../model/types';
import type { Dimension } from '../../../../model/units';
import { edit, useModel } from '../../../store/document';
import { Button } from '../../../ui/Button';
import { fieldsOf, springOrRigid, without } from '../../../ui/bind';
import { Note, Stack } from '../../../ui/layout';
import { PointField } from '../../../ui/PointField';
import { QuantityField } from '../../../ui/QuantityField';
import { Segmented } from '../../../ui/Segmented';
import { Select } from '../../../ui/Select';
import type { FieldsProps } from '../../view';
import { ColumnCalculator, likelyStiffness } from './ColumnCalculator';
import { DropFields } from './DropFields';
import { likelyDrop, matchColumns, withHead } from './edits';

const HEADS = [
  { value: 'round', label: 'Round' },
  { value: 'rectangular', label: 'Rectangular' },
] as const;

const TURNING = [
  { value: 'pinned', label: 'Pinned' },
  { value: 'elastic', label: 'Elastic' },
  { value: 'fixed', label: 'Fixed' },
] as const;

export function HeadFields({ item, title, onChange }: FieldsProps<ColumnSupport>): ReactElement {
  const { size, radius = 0 } = item;
  const field = fieldsOf(item, onChange);
  return (
    <>
      <Segmented
        label={`${title} shape`}
        value={size ? 'rectangular' : 'round'}
        options={HEADS}
        onChange={(shape) => onChange(withHead(item, shape))}
      />
      {size ? (
        <PointField label={`${title} size in`} symbols={['W', 'H']} above={0} {...field('size')} value={size} />
      ) : (
        <QuantityField
          label={`${title} diameter`}
          prefix="Ø"
          quantity="length"
          above={0}
          value={2 * radius}
          onCommit={(diameter) => onChange({ ...item, radius: diameter / 2 })}
        />
      )}
    </>
  );
}

/** A spring that is typed stays as it is. The others follow the storey. */
function StiffnessFields({ item, title, onChange }: FieldsProps<ColumnSupport>): ReactElement {
  const { storey } = item;
  const { axial = 'fixed', bending = 0 } = springsOf(item, useModel().section);
  const turning = bending === 'fixed' ? 'fixed' : bending > 0 ? 'elastic' : 'pinned';
  const spring = (key: 'axial' | 'bending', value: Stiffness, quantity: Dimension, caption: string): ReactElement => (
    <QuantityField
      label={`${title} ${key} stiffness`}
      caption={caption}
      quantity={quantity}
      above={0}
      {...springOrRigid(value, (next) => onChange({ ...item, [key]: next }))}
    />
  );
  function turn(next: typeof turning): void {
    if (next === turning) return;
    if (next === 'fixed') onChange({ ...item, bending: next });
    else if (next === (storey ? 'elastic' : 'pinned')) onChange(without(item, 'bending'));
    else onChange({ ...item, bending: storey ? 0 : likelyStiffness(item).bending });
  }
  return (
    <>
      {storey && (
        <QuantityField
          label={`${title} height`}
          caption="Storey height"
          quantity="length"
          above={0}
          value={storey.height}
          onCommit={(height) => onChange({ ...item, storey: { ...storey, height } })}
        />
      )}
      {spring('axial', axial, 'pointSpring', 'Axial')}
      <Select label="Rotation" value={turning} options={TURNING} onChange={turn} />
      {turning === 'elastic' && spring('bending', bending, 'pointRotationSpring', 'Bending')}
      {storey && (
        <Note>
          {item.axial === undefined && item.bending === undefined
            ? 'The springs follow the height, the head and the material.'
            : 'What you set here stays, until you calculate again.'}
        </Note>
      )}
    </>
  );
}

export function ColumnFields(props: FieldsProps<ColumnSupport>): ReactElement {
  const { item, title, onChange } = props;
  const model = useModel();
  const [calculating, setCalculating] = useState(false);
  const alike = ({ radius, size, axial, bending, storey }: ColumnSupport): string =>
    JSON.stringify([radius, size, axial, bending, storey]);
  return (
    <>
      <PointField label={title} value={item.at} onCommit={(at) => onChange({ ...item, at })} />
      <HeadFields {...props} />
      <StiffnessFields {...props} />
      <Stack>
        <Button look="filled" onClick={() => setCalculating(true)}>
          Calculate stiffness…
        </Button>
        {!item.drop && (
          <Button look="filled" onClick={() => onChange({ ...item, drop: likelyDrop(model, item) })}>
            Add drop panel
          </Button>
        )}
        {columnsOf(model).some((other) => alike(other) !== alike(item)) && (
          <Button look="filled" onClick={() => edit((draft) => matchColumns(draft, item))}>
            Make all columns like this
          </Button>
        )}
      </Stack>
      <DropFields {...props} />
      {calculating && <ColumnCalculator {...props} onClose={() => setCalculating(false)} />}
    </>
  );
}
