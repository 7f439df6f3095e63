import { Pentagon, SquareDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { thickened } from '../../../engine/intent/drops';
import type { Loop, Region, Section } from '../../../model/types';
import type { UnitSystem } from '../../../model/units';
import { touchesPlate } from '../../edits/strays';
import { SectionEditor } from '../../panels/sections/SectionEditor';
import { FIRST_FOUNDATION, FoundationFields } from '../../panels/slab/FoundationFields';
import { inside } from '../../sketch/labels/spots';
import type { Editor } from '../../sketch/tools/editor';
import type { AreaPlacing } from '../../sketch/tools/place/over-area';
import { overArea, overPolygon } from '../../sketch/tools/place/over-area';
import { useModel } from '../../store/document';
import { without } from '../../ui/bind';
import { Note, Stack } from '../../ui/layout';
import { Select } from '../../ui/Select';
import { AreaFields } from '../AreaFields';
import { openPatch } from '../create';
import { Outline, valueText } from '../marks';
import type { FieldsProps, ItemView } from '../view';

const SOURCES = [
  { value: 'plate', label: 'As the plate' },
  { value: 'own', label: 'Its own' },
] as const;

function Fields({ item, title, onChange }: FieldsProps<Region>): ReactElement {
  const model = useModel();
  const source = <Key extends 'section' | 'foundation'>(key: Key, label: string, first: Region[Key]): ReactElement => (
    <Select
      label={label}
      value={item[key] ? 'own' : 'plate'}
      options={SOURCES}
      onChange={(from) => onChange(from === 'own' ? { ...item, [key]: item[key] ?? first } : without(item, key))}
    />
  );
  return (
    <>
      {!touchesPlate(model, item.loop) && <Note>This region is off the plate. Move it, or remove it.</Note>}
      <AreaFields title={title} item={item.loop} onChange={(loop) => onChange({ ...item, loop })} />
      {source('section', 'Build-up', model.section)}
      {item.section && (
        <Stack>
          <SectionEditor section={item.section} onChange={(section) => onChange({ ...item, section })} />
        </Stack>
      )}
      {source('foundation', 'Foundation', model.foundation ?? FIRST_FOUNDATION)}
      {item.foundation && (
        <FoundationFields
          owner={title}
          foundation={item.foundation}
          onChange={(foundation) => onChange({ ...item, foundation })}
        />
      )}
    </>
  );
}

/** Thicker than the plate, so that drawing one does something. */
const create = (loop: Loop, editor: Editor): Region => ({ loop, section: thickened(editor.model().section, 1.5) });

const REGION: AreaPlacing = {
  kind: 'region',
  noun: 'region',
  hint: 'Drag a rectangle that has its own section or foundation.',
  create,
};

const group = 'Region and mass';

export function thicknessText(section: Section | undefined, units: UnitSystem): string {
  return section?.type === 'solid' ? valueText(section.thickness, 'thickness', units) : '';
}

export const region: ItemView<Region> = {
  starts: [{ create: (editor) => create(openPatch(editor, 'rectangle'), editor) }],
  tools: [
    { label: 'Region', shortcut: 'G', group, icon: SquareDashed, start: (editor) => overArea(editor, REGION) },
    {
      label: 'Polygonal region',
      shortcut: 'Shift+G',
      group,
      icon: Pentagon,
      start: (editor) => overPolygon(editor, REGION),
    },
  ],
  Fields,
  Drawing: ({ item, camera }) => <Outline loop={item.loop} camera={camera} />,
  caption: ({ section }, { units }) => thicknessText(section, units),
  spots: ({ loop }, text, camera) => inside(loop, text, camera),
};
