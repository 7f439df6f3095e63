import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { caseOf, loadCases } from '../../../model/load-cases';
import type { Load } from '../../../model/types';
import { freeName, moveToCase, takenNames } from '../../placed/cases';
import { currentModel, tryEdit, useDocument } from '../../store/document';
import { notify } from '../../store/notice';
import { Select } from '../../ui/Select';

/** Shown once the model has load cases. */
export function CaseField({ load, index }: { load: Load; index: number }): ReactNode {
  const cases = useDocument(useShallow(({ model }) => loadCases(model)));
  if (cases.length === 0) return null;
  const taken = takenNames(currentModel());
  const options = [
    ...cases.map((name) => ({ value: name, label: name })),
    ...['dead', 'live'].filter((name) => !taken.includes(name)).map((name) => ({ value: name, label: name })),
    { value: freeName(`case ${cases.length + 1}`, taken), label: 'New case' },
  ];
  function choose(name: string): void {
    const refusal = tryEdit((model) => moveToCase(model, index, name));
    if (refusal) notify(refusal);
  }
  return <Select label="Case" value={caseOf(load)} options={options} onChange={choose} />;
}
