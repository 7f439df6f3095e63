import type { ReactElement } from 'react';
import { THEORY_NAMES } from '../../engine/defaults/theory';
import { formatError } from '../../model/format';
import { toleranceOf } from '../../model/tolerance';
import type { Theory } from '../../model/types';
import { useNamedMethod } from '../methods/choose';
import { MethodFields } from '../methods/MethodFields';
import { edit, useDocument } from '../store/document';
import { useResults } from '../store/results';
import { assign } from '../ui/bind';
import { Note, Section } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';
import { Message } from '../wording/Message';

const THEORIES = [
  { value: 'auto', label: 'Automatic', detail: 'Mindlin where it changes the answer by 2 %' },
  { value: 'kirchhoff', label: 'Kirchhoff', detail: 'Thin plates: no shear strain' },
  { value: 'mindlin', label: 'Mindlin', detail: 'Thick plates: shear strain and rotary inertia' },
] as const;

function setTheory(theory: Theory | 'auto'): void {
  edit((model) => assign(model, 'theory', theory === 'auto' ? undefined : theory));
}

export function ToleranceField(props: { value: number; onCommit(value: number): void }): ReactElement {
  return <QuantityField label="Tolerance" quantity="percent" min={1e-12} max={0.1} {...props} />;
}

export function SolverPanel(): ReactElement {
  const theory = useDocument(({ model }) => model.theory ?? 'auto');
  const tolerance = useDocument(({ model }) => toleranceOf(model));
  const method = useNamedMethod();
  // An answer to a model that named its theory says nothing of the choice.
  const result = useResults(({ answer, failure }) =>
    answer && !failure && (answer.model.theory ?? 'auto') === 'auto' ? answer.result : undefined,
  );
  const chosen = result && THEORY_NAMES[result.theory];
  const name = theory === 'auto' ? (chosen ? `${chosen} (auto)` : 'Automatic') : THEORY_NAMES[theory];
  const reason = theory === 'auto' && result?.assumptions.find((sentence) => sentence.startsWith(`${chosen} theory`));
  const summary = `${name} · ${method ?? formatError(tolerance)}`;
  return (
    <Section title="Solver" summary={summary} folded>
      <Select label="Theory" value={theory} options={THEORIES} onChange={setTheory} />
      {reason && (
        <Note>
          <Message>{reason}</Message>
        </Note>
      )}
      <ToleranceField
        value={tolerance}
        onCommit={(next) => edit((model) => Object.assign(model, { tolerance: next }))}
      />
      <MethodFields />
    </Section>
  );
}
