import type { ReactElement } from 'react';
import type { Point, PointSupport } from '../../../model/types';
import { without } from '../../placed/items';
import { PointField } from '../../ui/PointField';
import { QuantityField } from '../../ui/QuantityField';
import type { EditorProps } from './editor';

export function PointSupportEditor({ item, title, onChange }: EditorProps<PointSupport>): ReactElement {
  return (
    <>
      <PointField label={title} value={item.at} onCommit={(at) => onChange({ ...item, at })} />
      <QuantityField
        label={`${title} stiffness`}
        caption="Stiffness"
        placeholder="Rigid"
        quantity="pointSpring"
        above={0}
        value={item.stiffness}
        onCommit={(stiffness) => onChange({ ...item, stiffness })}
        onClear={() => onChange(without(item, 'stiffness'))}
      />
    </>
  );
}

export function ProbeEditor({ item, title, onChange }: EditorProps<Point>): ReactElement {
  return <PointField label={title} value={item} onCommit={onChange} />;
}
