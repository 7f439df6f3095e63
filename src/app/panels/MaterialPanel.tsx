import type { ReactElement } from 'react';
import type { Section as PlateSection } from '../../model/types';
import { edit, useDocument } from '../store/document';
import { Section } from '../ui/layout';
import { SectionEditor } from './sections/SectionEditor';

function setSection(section: PlateSection): void {
  edit((model) => {
    model.section = section;
  });
}

export function MaterialPanel(): ReactElement {
  const section = useDocument(({ model }) => model.section);
  return (
    <Section title="Material">
      <SectionEditor section={section} onChange={setSection} />
    </Section>
  );
}
