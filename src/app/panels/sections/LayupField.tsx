import type { ReactElement } from 'react';
import { counted } from '../../../model/format';
import { formatLayup } from '../../../model/layup';
import type { LaminateSection, Ply } from '../../../model/types';
import { EntryField } from '../../ui/EntryField';
import type { SectionEditorProps } from './editor-props';
import { withLayup } from './plies';

export function LayupField({ section, onChange }: SectionEditorProps<LaminateSection>): ReactElement {
  const { plies } = section;
  return (
    <EntryField<Ply[]>
      label="Layup"
      prefix="Layup"
      shown={formatLayup(plies.map(({ angle }) => angle))}
      explain={(text) => {
        const reading = withLayup(plies, text);
        return { unit: 'value' in reading ? counted(reading.value.length, 'ply', 'plies') : '' };
      }}
      read={(text) => withLayup(plies, text)}
      onCommit={(next) => JSON.stringify(next) !== JSON.stringify(plies) && onChange({ ...section, plies: next })}
    />
  );
}
