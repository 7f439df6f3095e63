import type { ReactNode } from 'react';
import { columnsOf } from '../../../../engine/post/heads';
import type { ColumnSupport, Drop } from '../../../../model/types';
import { edit, useModel } from '../../../store/document';
import { Button } from '../../../ui/Button';
import { fieldsOf, without } from '../../../ui/bind';
import { Note, Stack } from '../../../ui/layout';
import { PointField } from '../../../ui/PointField';
import { QuantityField } from '../../../ui/QuantityField';
import type { FieldsProps } from '../../view';
import { matchDrops } from './edits';

export function DropFields({ item, title, onChange }: FieldsProps<ColumnSupport>): ReactNode {
  const model = useModel();
  const { drop } = item;
  if (!drop) return null;
  const field = fieldsOf(drop, (next) => onChange({ ...item, drop: next }));
  const differs = (other?: Drop): boolean => !!other && `${other.size};${other.depth}` !== `${drop.size};${drop.depth}`;
  return (
    <>
      <Note>Drop panel</Note>
      <PointField label={`${title} drop size in`} symbols={['W', 'H']} above={0} {...field('size')} value={drop.size} />
      <QuantityField
        label={`${title} drop depth`}
        caption="Extra depth"
        quantity="thickness"
        above={0}
        {...field('depth')}
      />
      <Stack>
        {columnsOf(model).some((other) => differs(other.drop)) && (
          <Button look="filled" onClick={() => edit((draft) => matchDrops(draft, drop))}>
            Make all drop panels like this
          </Button>
        )}
        <Button look="filled" onClick={() => onChange(without(item, 'drop'))}>
          Remove drop panel
        </Button>
      </Stack>
    </>
  );
}
