import type { ReactElement } from 'react';
import { distance } from '../../../geometry/plane';
import type { LineSupport, Point, PointMass, PointSupport } from '../../../model/types';
import { without } from '../../placed/items';
import { notify } from '../../store/notice';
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

export function WallEditor({ item, title, onChange }: EditorProps<LineSupport>): ReactElement {
  function reshape(wall: LineSupport): void {
    if (distance(wall.from, wall.to) > 0) onChange(wall);
    else notify('The two ends of a wall must differ. Move the other end first.');
  }
  return (
    <>
      <PointField label={`${title} start`} mark="₁" value={item.from} onCommit={(from) => reshape({ ...item, from })} />
      <PointField label={`${title} end`} mark="₂" value={item.to} onCommit={(to) => reshape({ ...item, to })} />
      <QuantityField
        label={`${title} stiffness`}
        caption="Stiffness"
        placeholder="Rigid"
        quantity="edgeSpring"
        above={0}
        value={item.stiffness}
        onCommit={(stiffness) => onChange({ ...item, stiffness })}
        onClear={() => onChange(without(item, 'stiffness'))}
      />
    </>
  );
}

export function MassEditor({ item, title, onChange }: EditorProps<PointMass>): ReactElement {
  return (
    <>
      <PointField label={title} value={item.at} onCommit={(at) => onChange({ ...item, at })} />
      <QuantityField
        label={`${title} mass`}
        caption="Mass"
        quantity="mass"
        min={0}
        value={item.mass}
        onCommit={(mass) => onChange({ ...item, mass })}
      />
    </>
  );
}
