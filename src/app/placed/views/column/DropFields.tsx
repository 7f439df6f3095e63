import type { ReactNode } from 'react';
import { columnsOf } from '../../../../engine/post/heads';
import type { ColumnSupport, Drop } from '../../../../model/types';
import { edit, useModel } from '../../../store/document';
import { Button } from '../../../ui/Button';
import { Columns, Note, Stack } from '../../../ui/layout';
import { QuantityField } from '../../../ui/QuantityField';
import { without } from '../../items';
import type { FieldsProps } from '../../view';
import { matchDrops } from './edits';

export function DropFields({ item, title, onChange }: FieldsProps<ColumnSupport>): ReactNode {
  const model = useModel();
  const { drop } = item;
  if (!drop) return null;
  const change = (next: Partial<Drop>): void => onChange({ ...item, drop: { ...drop, ...next } });
  const differs = (other?: Drop): boolean => !!other && `${other.size};${other.depth}` !== `${drop.size};${drop.depth}`;
  return (
    <>
      <Note>Drop panel</Note>
      <Columns>
        {['W', 'H'].map((prefix, axis) => (
          <QuantityField
            key={prefix}
            label={`${title} drop size in ${'xy'[axis]}`}
            prefix={prefix}
            quantity="length"
            above={0}
            value={drop.size[axis]}
            onCommit={(length) => change({ size: drop.size.with(axis, length) as Drop['size'] })}
          />
        ))}
      </Columns>
      <QuantityField
        label={`${title} drop depth`}
        caption="Extra depth"
        quantity="thickness"
        above={0}
        value={drop.depth}
        onCommit={(depth) => change({ depth })}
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
