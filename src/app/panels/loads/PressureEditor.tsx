import type { ReactElement } from 'react';
import type { Loop, Point, PressureLoad } from '../../../model/types';
import { tidy } from '../../../model/units';
import { loopCentre, loopSize, moveLoopTo } from '../../edits/loops';
import { touchesPlate } from '../../edits/strays';
import { openPatch } from '../../placed/create';
import { box, isBox } from '../../placed/footprint';
import { without } from '../../placed/items';
import { currentModel, useDocument } from '../../store/document';
import { ExpressionField } from '../../ui/ExpressionField';
import { Columns, Note } from '../../ui/layout';
import { PointField } from '../../ui/PointField';
import { QuantityField } from '../../ui/QuantityField';
import { Select } from '../../ui/Select';
import type { EditorProps } from '../placed/editor';
import { TimeField } from './TimeField';

const AREAS = [
  { value: 'plate', label: 'Whole plate' },
  { value: 'rectangle', label: 'Rectangle' },
  { value: 'circle', label: 'Circle' },
] as const;

type Area = (typeof AREAS)[number]['value'];

function areaOf(over: Loop | undefined): Area | undefined {
  if (!over) return 'plate';
  if (over.type === 'circle') return 'circle';
  return isBox(over) ? 'rectangle' : undefined;
}

function boxAbout([x, y]: Point, [width, height]: Point): Loop {
  return box([tidy(x - width / 2), tidy(y - height / 2)], [tidy(x + width / 2), tidy(y + height / 2)]);
}

function withArea(load: PressureLoad, area: Area): PressureLoad {
  const { over } = load;
  if (area === areaOf(over)) return load;
  if (area === 'plate') return without(load, 'over');
  if (!over) return { ...load, over: openPatch(currentModel(), area) };
  const [center, size] = [loopCentre(over), loopSize(over)];
  const circle: Loop = { type: 'circle', center, radius: tidy(Math.min(...size) / 2) };
  return { ...load, over: area === 'circle' ? circle : boxAbout(center, size) };
}

function PatchFields({ loop, onChange }: { loop: Loop; onChange(loop: Loop): void }): ReactElement {
  const [centre, [width, height]] = [loopCentre(loop), loopSize(loop)];
  const size = { quantity: 'length', above: 0 } as const;
  function move(to: Point): void {
    const moved = structuredClone(loop);
    moveLoopTo(moved, to);
    onChange(moved);
  }
  const misses = useDocument(({ model }) => !touchesPlate(model, loop));
  return (
    <>
      {misses && <Note>This patch is off the plate, so it loads nothing.</Note>}
      <PointField label="Patch centre" value={centre} onCommit={move} />
      {loop.type === 'circle' && (
        <QuantityField
          {...size}
          label="Patch diameter"
          prefix="Ø"
          value={2 * loop.radius}
          onCommit={(diameter) => onChange({ ...loop, radius: diameter / 2 })}
        />
      )}
      {isBox(loop) && (
        <Columns>
          <QuantityField
            {...size}
            label="Patch width"
            prefix="W"
            value={width}
            onCommit={(next) => onChange(boxAbout(centre, [next, height]))}
          />
          <QuantityField
            {...size}
            label="Patch height"
            prefix="H"
            value={height}
            onCommit={(next) => onChange(boxAbout(centre, [width, next]))}
          />
        </Columns>
      )}
    </>
  );
}

export function PressureEditor(props: EditorProps<PressureLoad>): ReactElement {
  const { item, onChange } = props;
  return (
    <>
      <ExpressionField
        label="Pressure"
        prefix="q"
        quantity="pressure"
        value={item.value}
        onCommit={(value) => onChange({ ...item, value })}
      />
      <Select
        label="Acts on"
        placeholder="Another shape"
        value={areaOf(item.over)}
        options={AREAS}
        onChange={(area) => onChange(withArea(item, area))}
      />
      {item.over && <PatchFields loop={item.over} onChange={(over) => onChange({ ...item, over })} />}
      <TimeField {...props} />
    </>
  );
}
