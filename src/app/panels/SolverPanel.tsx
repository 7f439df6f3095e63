import type { ReactElement } from 'react';
import { formatError } from '../../io/significant';
import { toleranceOf } from '../../model/tolerance';
import { useNamedMethod } from '../methods/choose';
import { MethodFields } from '../methods/MethodFields';
import { edit, useDocument } from '../store/document';
import { Section } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';

const THEORIES = [
  { value: 'kirchhoff', label: 'Kirchhoff', detail: 'Thin plates: no shear strain' },
  { value: 'mindlin', label: 'Mindlin', detail: 'Thick plates: shear strain and rotary inertia' },
] as const;

export function SolverPanel(): ReactElement {
  const theory = useDocument(({ model }) => model.theory ?? 'kirchhoff');
  const tolerance = useDocument(({ model }) => toleranceOf(model));
  const method = useNamedMethod();
  const summary = `${THEORIES.find(({ value }) => value === theory)?.label} · ${method ?? formatError(tolerance)}`;
  return (
    <Section title="Solver" summary={summary} folded>
      <Select
        label="Theory"
        value={theory}
        options={THEORIES}
        onChange={(next) => edit((model) => Object.assign(model, { theory: next }))}
      />
      <QuantityField
        label="Tolerance"
        quantity="percent"
        min={1e-12}
        max={0.1}
        value={tolerance}
        onCommit={(next) => edit((model) => Object.assign(model, { tolerance: next }))}
      />
      <MethodFields />
    </Section>
  );
}
