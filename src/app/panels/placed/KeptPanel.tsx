import type { ReactNode } from 'react';
import { useDocument } from '../../store/document';
import { Note, Section } from '../../ui/layout';
import { ItemCards } from './ItemCards';

const PARTS = { foundation: 'an elastic foundation', prestress: 'prestress', surface: 'a curved surface' } as const;
const KEYS = Object.keys(PARTS) as (keyof typeof PARTS)[];

/** What a file may hold that the inspector cannot edit. It changes the answer, so it must not go unseen. */
export function KeptPanel(): ReactNode {
  const parts = useDocument(({ model }) =>
    new Intl.ListFormat('en-GB').format(KEYS.filter((key) => model[key] !== undefined).map((key) => PARTS[key])),
  );
  const hasCards = useDocument(({ model }) => Boolean(model.masses?.length || model.regions?.length));
  if (!parts && !hasCards) return null;
  return (
    <Section title="Also in this model">
      {parts && <Note>This plate has {parts}, edited in the model file.</Note>}
      <ItemCards kind="region" />
      <ItemCards kind="mass" />
    </Section>
  );
}
