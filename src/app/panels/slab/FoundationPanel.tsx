import type { ReactNode } from 'react';
import { edit, useDocument } from '../../store/document';
import { Button } from '../../ui/Button';
import { Note, Section } from '../../ui/layout';
import { FoundationFields } from './FoundationFields';

export function FoundationPanel(): ReactNode {
  const foundation = useDocument(({ model }) => model.foundation);
  if (!foundation) return null;
  return (
    <Section title="Foundation" summary="Under the whole plate">
      <FoundationFields
        owner="Foundation"
        foundation={foundation}
        onChange={(next) => edit((model) => Object.assign(model, { foundation: next }))}
      />
      <Note>
        It pulls as well as pushes, so the plate never lifts off.
        {foundation.cubic !== undefined && ' The cubic term acts in large deflection only.'}
      </Note>
      <Button onClick={() => edit((model) => delete model.foundation)}>Remove foundation</Button>
    </Section>
  );
}
