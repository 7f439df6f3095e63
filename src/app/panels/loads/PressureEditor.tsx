import type { ReactElement } from 'react';
import type { Loop, PressureLoad } from '../../../model/types';
import { tidy } from '../../../model/units';
import { loopCentre, loopSize } from '../../edits/loops';
import { touchesPlate } from '../../edits/strays';
import { openPatch } from '../../placed/create';
import { boxAbout, isBox } from '../../placed/footprint';
import { without } from '../../placed/items';
import { currentModel, useDocument } from '../../store/document';
import { ExpressionField } from '../../ui/ExpressionField';
import { Note } from '../../ui/layout';
import { Select } from '../../ui/Select';
import { AreaFields } from '../placed/AreaFields';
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

function withArea(load: PressureLoad, area: Area): PressureLoad {
  const { over } = load;
  if (area === areaOf(over)) return load;
  if (area === 'plate') return without(load, 'over');
  if (!over) return { ...load, over: openPatch(currentModel(), area) };
  const [center, size] = [loopCentre(over), loopSize(over)];
  const circle: Loop = { type: 'circle', center, radius: tidy(Math.min(...size) / 2) };
  return { ...load, over: area === 'circle' ? circle : boxAbout(center, size) };
}

export function PressureEditor(props: EditorProps<PressureLoad>): ReactElement {
  const { item, onChange } = props;
  const misses = useDocument(({ model }) => item.over && !touchesPlate(model, item.over));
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
      {misses && <Note>This patch is off the plate. Move it, or remove it.</Note>}
      {item.over && <AreaFields name="Patch" loop={item.over} onChange={(over) => onChange({ ...item, over })} />}
      <TimeField {...props} />
    </>
  );
}
