import type { ReactElement } from 'react';
import { distance } from '../../../geometry/plane';
import type { LineLoad, PointLoad, SelfWeight } from '../../../model/types';
import { notify } from '../../store/notice';
import { ExpressionField } from '../../ui/ExpressionField';
import { PointField } from '../../ui/PointField';
import { QuantityField } from '../../ui/QuantityField';
import type { EditorProps } from '../placed/editor';
import { TimeField } from './TimeField';

export function PointLoadEditor(props: EditorProps<PointLoad>): ReactElement {
  const { item, onChange } = props;
  return (
    <>
      <QuantityField
        label="Force"
        prefix="F"
        quantity="force"
        value={item.value}
        onCommit={(value) => onChange({ ...item, value })}
      />
      <PointField label="Load" value={item.at} onCommit={(at) => onChange({ ...item, at })} />
      <TimeField {...props} />
    </>
  );
}

export function LineLoadEditor(props: EditorProps<LineLoad>): ReactElement {
  const { item, onChange } = props;
  function reshape(line: LineLoad): void {
    if (distance(line.from, line.to) > 0) onChange(line);
    else notify('The two ends of a line load must differ. Move the other end first.');
  }
  return (
    <>
      <ExpressionField
        label="Force per length"
        prefix="p"
        quantity="lineForce"
        value={item.value}
        onCommit={(value) => onChange({ ...item, value })}
      />
      <PointField label="Start" mark="₁" value={item.from} onCommit={(from) => reshape({ ...item, from })} />
      <PointField label="End" mark="₂" value={item.to} onCommit={(to) => reshape({ ...item, to })} />
      <TimeField {...props} />
    </>
  );
}

export function SelfWeightEditor(props: EditorProps<SelfWeight>): ReactElement {
  const { item, onChange } = props;
  return (
    <>
      <QuantityField
        label="Acceleration"
        prefix="a"
        quantity="acceleration"
        value={item.gravity ?? 9.80665}
        onCommit={(gravity) => onChange({ ...item, gravity })}
      />
      <TimeField {...props} />
    </>
  );
}
