import type { ReactElement, ReactNode } from 'react';
import { useId } from 'react';
import type { Loop, PressureLoad } from '../../../model/types';
import { tidy } from '../../../model/units';
import { loopCentre, loopSize } from '../../edits/loops';
import { touchesPlate } from '../../edits/strays';
import { toScreen } from '../../sketch/camera';
import { pageEditor } from '../../sketch/page-editor';
import { loopPath } from '../../sketch/paths';
import type { Editor } from '../../sketch/tools/editor';
import { overArea } from '../../sketch/tools/place/over-area';
import { useDocument } from '../../store/document';
import { without } from '../../ui/bind';
import { Note } from '../../ui/layout';
import { Select } from '../../ui/Select';
import { AreaFields } from '../AreaFields';
import { openPatch, roundValue } from '../create';
import { DeclaredFields } from '../fields';
import { boxAbout, isBox } from '../footprint';
import { ForceMark } from '../marks';
import styles from '../placed.module.css';
import type { DrawingProps, FieldsProps, ItemView } from '../view';
import { icon } from '../view';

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
  if (!over) return { ...load, over: openPatch(pageEditor, area) };
  const [center, size] = [loopCentre(over), loopSize(over)];
  const circle: Loop = { type: 'circle', center, radius: tidy(Math.min(...size) / 2) };
  return { ...load, over: area === 'circle' ? circle : boxAbout(center, size) };
}

function Fields({ item, title, onChange }: FieldsProps<PressureLoad>): ReactElement {
  const misses = useDocument(({ model }) => item.over && !touchesPlate(model, item.over));
  return (
    <>
      <DeclaredFields type="load.pressure" {...{ item, title, onChange }} />
      <Select
        label="Acts on"
        placeholder="Another shape"
        value={areaOf(item.over)}
        options={AREAS}
        onChange={(area) => onChange(withArea(item, area))}
      />
      {misses && <Note>This patch is off the plate. Move it, or remove it.</Note>}
      {item.over && <AreaFields title="Patch" item={item.over} onChange={(over) => onChange({ ...item, over })} />}
    </>
  );
}

function Drawing({ item, camera }: DrawingProps<PressureLoad>): ReactNode {
  const hatch = useId();
  if (!item.over) return null;
  const outline = loopPath(camera, item.over);
  return (
    <>
      <pattern id={hatch} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className={styles.hatch} d="M3.5 0V7" strokeLinecap="butt" />
      </pattern>
      <path d={outline} fill={`url(#${hatch})`} stroke="none" />
      <path className={styles.area} d={outline} />
      <ForceMark at={toScreen(camera, loopCentre(item.over))} value={item.value} radius={5} />
    </>
  );
}

function create(over: Loop | undefined, editor: Editor): PressureLoad {
  return { type: 'pressure', value: roundValue(editor, 1000, 'pressure'), ...(over && { over }) };
}

export const pressure: ItemView<PressureLoad> = {
  starts: [
    {
      detail: 'Over the whole plate: a number, or a formula in x and y',
      usual: true,
      create: (editor) => create(undefined, editor),
    },
    {
      label: 'Patch',
      detail: 'Pressure on a rectangle or a circle',
      create: (editor) => create(openPatch(editor, 'rectangle'), editor),
    },
  ],
  tools: [
    {
      label: 'Pressure patch',
      shortcut: 'Shift+U',
      group: 'Area load',
      icon: icon('pressure-patch', 'M4 4h16v16H4zM4 12l8-8M4 20L20 4M12 20l8-8'),
      start: (editor) =>
        overArea(editor, { kind: 'load', noun: 'patch', hint: 'Drag a rectangle of pressure.', create }),
    },
  ],
  Fields,
  Drawing,
  mark: () => ({ size: [10, 10] }),
};
