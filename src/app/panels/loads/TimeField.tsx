import type { ReactNode } from 'react';
import { TIME } from '../../../model/expression';
import type { Load } from '../../../model/types';
import { without } from '../../placed/items';
import { useDocument } from '../../store/document';
import { ExpressionField } from '../../ui/ExpressionField';
import type { EditorProps } from '../placed/editor';

/** Shown only where it matters: in a transient analysis, or when the load already has one. */
export function TimeField<Own extends Load>({ item, onChange }: EditorProps<Own>): ReactNode {
  const transient = useDocument(({ model }) => model.analysis?.type === 'transient');
  if (!transient && item.time === undefined) return null;
  return (
    <ExpressionField
      label="Factor in time"
      quantity="number"
      variables={TIME}
      placeholder="1"
      value={item.time}
      onCommit={(time) => onChange({ ...item, time })}
      onClear={() => onChange(without(item, 'time'))}
    />
  );
}
