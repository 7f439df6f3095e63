import type { ReactElement } from 'react';
import type { Region } from '../../../model/types';
import { touchesPlate } from '../../edits/strays';
import { without } from '../../placed/items';
import { useModel } from '../../store/document';
import { Note, Stack } from '../../ui/layout';
import { Select } from '../../ui/Select';
import { AreaFields } from '../placed/AreaFields';
import type { EditorProps } from '../placed/editor';
import { SectionEditor } from '../sections/SectionEditor';
import { FIRST_FOUNDATION, FoundationFields } from './FoundationFields';

const SOURCES = [
  { value: 'plate', label: 'As the plate' },
  { value: 'own', label: 'Its own' },
] as const;

export function RegionEditor({ item, title, onChange }: EditorProps<Region>): ReactElement {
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
      <AreaFields name={title} loop={item.loop} onChange={(loop) => onChange({ ...item, loop })} />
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
