import type { ReactElement } from 'react';
import { setSection } from '../edits/section';
import { edit, useDocument } from '../store/document';
import { Section } from '../ui/layout';
import { SectionEditor } from './sections/SectionEditor';

export function MaterialPanel(): ReactElement {
  const section = useDocument(({ model }) => model.section);
  return (
    <Section title="Material">
      <SectionEditor section={section} onChange={(next) => edit((model) => setSection(model, next))} />
    </Section>
  );
}
