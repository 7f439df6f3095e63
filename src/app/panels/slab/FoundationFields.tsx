import type { ReactElement, ReactNode } from 'react';
import type { Foundation } from '../../../model/types';
import { edit, useDocument } from '../../store/document';
import { Button } from '../../ui/Button';
import { fieldsOf } from '../../ui/bind';
import { Note, Section } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';

/** A medium-dense sand. */
export const FIRST_FOUNDATION: Foundation = { winkler: 3e7 };

const TERMS = [
  { key: 'winkler', name: 'Winkler', symbol: 'k', quantity: 'foundation', limits: { min: 0 } },
  { key: 'pasternak', name: 'Pasternak', symbol: 'G', quantity: 'pointSpring', limits: { min: 0 } },
  { key: 'cubic', name: 'Cubic', symbol: 'k₃', quantity: 'cubicFoundation', limits: {} },
] as const;

interface Props {
  /** Whose foundation it is, for the names of fields. */
  owner: string;
  foundation: Foundation;
  onChange(foundation: Foundation): void;
}

/** The cubic term shows only where it acts, or when it already has a value. */
export function FoundationFields({ owner, foundation, onChange }: Props): ReactElement {
  const nonlinear = useDocument(({ model }) => model.analysis?.type === 'large-deflection');
  const terms = TERMS.filter(({ key }) => key !== 'cubic' || nonlinear || foundation.cubic !== undefined);
  return (
    <>
      {terms.map(({ key, name, symbol, quantity, limits }) => (
        <QuantityField
          {...limits}
          key={key}
          label={`${owner} ${name} ${symbol}`}
          caption={`${name} ${symbol}`}
          quantity={quantity}
          {...fieldsOf(foundation, onChange)(key, 'None')}
        />
      ))}
    </>
  );
}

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
