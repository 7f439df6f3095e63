import type { ComponentType, ReactElement } from 'react';
import type { Section as PlateSection, SolidSection } from '../../model/types';
import { edit, useDocument } from '../store/document';
import { ExpressionField } from '../ui/ExpressionField';
import { Note, Section } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { MaterialFields } from './MaterialFields';

export interface SectionEditorProps<Own extends PlateSection = PlateSection> {
  section: Own;
  onChange(section: Own): void;
}

function SolidEditor({ section, onChange }: SectionEditorProps<SolidSection>): ReactElement {
  return (
    <>
      <ExpressionField
        label="Thickness"
        quantity="thickness"
        above={0}
        value={section.thickness}
        onCommit={(thickness) => onChange({ ...section, thickness })}
      />
      <MaterialFields material={section.material} onChange={(material) => onChange({ ...section, material })} />
      {'E1' in section.material && (
        <QuantityField
          label="Angle of axis 1"
          quantity="angle"
          value={section.angle ?? 0}
          onCommit={(angle) => onChange({ ...section, angle })}
        />
      )}
    </>
  );
}

const SECTION_EDITORS: {
  [Type in PlateSection['type']]?: ComponentType<SectionEditorProps<Extract<PlateSection, { type: Type }>>>;
} = { solid: SolidEditor };

function describeSection(section: PlateSection): string {
  if (section.type === 'laminate')
    return `A laminate of ${section.plies.length} ${section.plies.length === 1 ? 'ply' : 'plies'}`;
  return section.type === 'cntrc' ? `A nanotube composite, ${section.pattern}` : 'A section given by its stiffness';
}

function setSection(section: PlateSection): void {
  edit((model) => {
    model.section = section;
  });
}

export function MaterialPanel(): ReactElement {
  const section = useDocument(({ model }) => model.section);
  const Editor = SECTION_EDITORS[section.type] as ComponentType<SectionEditorProps> | undefined;
  return (
    <Section title="Material">
      {Editor ? (
        <Editor section={section} onChange={setSection} />
      ) : (
        <Note>{describeSection(section)}. It is kept as it is, and is edited in the model file.</Note>
      )}
    </Section>
  );
}
