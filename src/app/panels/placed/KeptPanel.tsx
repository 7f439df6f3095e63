import type { ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { Note, Section } from '../../ui/layout';

/** What a file may hold that the inspector cannot edit. It changes the answer, so it must not go unseen. */
export function KeptPanel(): ReactNode {
  const curved = useDocument(({ model }) => model.surface !== undefined);
  if (!curved) return null;
  return (
    <Section title="Also in this model">
      <Note>This plate has a curved surface, edited in the model file.</Note>
    </Section>
  );
}
