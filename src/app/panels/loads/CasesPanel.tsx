import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { factorOn, factorsOf, kindOf, ruleName } from '../../../model/combinations';
import { counted } from '../../../model/format';
import { LIMITS } from '../../../model/limits';
import { caseOf, loadCases } from '../../../model/load-cases';
import type { Model } from '../../../model/types';
import {
  addCombination,
  COMMON_COMBINATIONS,
  removeCombination,
  renameCase,
  setFactor,
  setKind,
  stopCases,
  takenNames,
} from '../../placed/cases';
import { currentModel, edit, useModel } from '../../store/document';
import { Button, IconButton } from '../../ui/Button';
import { EntryField } from '../../ui/EntryField';
import { Note, Section } from '../../ui/layout';
import { AddMenu, MenuItem, MenuRule } from '../../ui/Menu';
import { QuantityField } from '../../ui/QuantityField';
import { Select } from '../../ui/Select';
import styles from './cases.module.css';

const LONGEST_NAME = 60;

const KINDS = [
  { value: 'permanent', label: 'Permanent', detail: 'G in a combination' },
  { value: 'variable', label: 'Variable', detail: 'Q in a combination' },
] as const;

interface NameProps {
  label: string;
  prefix: string;
  name: string;
  aside?: string;
  onCommit(name: string): void;
}

function NameField({ name, aside = '', onCommit, ...names }: NameProps): ReactElement {
  function read(text: string): { value: string } | { problem: string } {
    const value = text.trim();
    if (value === name) return { value };
    if (value === '' || value.length > LONGEST_NAME)
      return { problem: `Enter a name of 1 to ${LONGEST_NAME} characters.` };
    // Reading a model drops this key, and the factor with it.
    const taken = value === '__proto__' || takenNames(currentModel()).includes(value);
    return taken ? { problem: 'That name is taken. Choose another.' } : { value };
  }
  return (
    <EntryField<string>
      {...names}
      shown={name}
      explain={() => ({ unit: aside })}
      read={read}
      onCommit={(next) => next !== name && onCommit(next)}
    />
  );
}

function FactorTable({ model, cases }: { model: Model; cases: string[] }): ReactElement {
  return (
    <div className={styles.scroller}>
      <table className={styles.factors} aria-label="Combinations">
        <thead>
          <tr>
            <th scope="col">Combination</th>
            {cases.map((name) => (
              <th key={name} scope="col" title={name}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {model.combinations?.map((combination, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a row must keep the focus while it is renamed
            <tr key={index}>
              <th scope="row">
                <NameField
                  label={`Combination ${index + 1} name`}
                  prefix="Name"
                  name={combination.name}
                  onCommit={(name) => edit((draft) => draft.combinations?.splice(index, 1, { ...combination, name }))}
                />
              </th>
              {cases.map((own) => (
                <td key={own}>
                  <QuantityField
                    label={`Combination ${index + 1} factor on ${own}`}
                    prefix="×"
                    quantity="number"
                    value={factorOn(model, combination, own)}
                    onCommit={(factor) => edit((draft) => setFactor(draft, index, own, factor))}
                    onClear={() => edit((draft) => setFactor(draft, index, own, 0))}
                  />
                </td>
              ))}
              <td>
                <IconButton
                  label={`Remove combination ${index + 1}`}
                  onClick={() => edit((draft) => removeCombination(draft, index))}
                >
                  <X />
                </IconButton>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function CasesPanel(): ReactNode {
  const model = useModel();
  const cases = loadCases(model);
  if (cases.length === 0) return null;
  const { loads = [], combinations = [], analysis } = model;
  const unused = cases.filter((name) => !combinations.some((combination) => factorOn(model, combination, name)));
  const ones = { name: 'Combination', factors: factorsOf(model, { rule: { permanent: 1, variable: 1 } }) };
  return (
    <Section
      title="Load cases"
      summary={(analysis?.type ?? 'static') === 'static' ? undefined : 'Used in bending only'}
    >
      {cases.map((name, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a box must keep the focus while it is renamed
        <div key={index} className={styles.loadCase}>
          <NameField
            label={`Case ${index + 1} name`}
            prefix={kindOf(model, name) === 'permanent' ? 'G' : 'Q'}
            name={name}
            aside={counted(loads.filter((load) => caseOf(load) === name).length, 'load')}
            onCommit={(next) => edit((draft) => renameCase(draft, name, next))}
          />
          <Select
            label={`Case ${index + 1} kind`}
            value={kindOf(model, name)}
            options={KINDS}
            onChange={(kind) => edit((draft) => setKind(draft, name, kind))}
          />
        </div>
      ))}
      {combinations.length > 0 && <FactorTable model={model} cases={cases} />}
      {combinations.length > 0 && unused.length > 0 && <Note>In no combination: {unused.join(', ')}.</Note>}
      <AddMenu label="Add combination" disabled={combinations.length >= LIMITS.combinations}>
        {COMMON_COMBINATIONS.map(({ detail, ...rule }) => {
          const common = { name: ruleName(rule), rule };
          return (
            <MenuItem
              key={detail}
              label={common.name}
              detail={detail}
              onSelect={() => edit((draft) => addCombination(draft, common))}
            />
          );
        })}
        <MenuRule />
        <MenuItem label="Your own factors" onSelect={() => edit((draft) => addCombination(draft, ones))} />
      </AddMenu>
      <Button onClick={() => edit(stopCases)}>Stop using load cases</Button>
    </Section>
  );
}
