import { Plus, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { LIMITS } from '../../../model/limits';
import { caseOf, loadCases } from '../../../model/load-cases';
import type { Model } from '../../../model/types';
import { counted } from '../../edits/strays';
import {
  addCombination,
  COMMON_COMBINATIONS,
  commonCombination,
  permanentCases,
  renameCase,
  setFactor,
  stopCases,
  takenNames,
} from '../../placed/cases';
import { currentModel, edit, useModel } from '../../store/document';
import { Button, IconButton } from '../../ui/Button';
import { EntryField } from '../../ui/EntryField';
import { Note, Section } from '../../ui/layout';
import { Menu, MenuItem, MenuRule } from '../../ui/Menu';
import { QuantityField } from '../../ui/QuantityField';
import styles from './cases.module.css';

const LONGEST_NAME = 60;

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
      step={() => undefined}
      onCommit={(next) => next !== name && onCommit(next)}
    />
  );
}

function removeCombination(model: Model, index: number): void {
  model.combinations?.splice(index, 1);
  if (model.combinations?.length === 0) delete model.combinations;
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
          {model.combinations?.map(({ name, factors }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a row must keep the focus while it is renamed
            <tr key={index}>
              <th scope="row">
                <NameField
                  label={`Combination ${index + 1} name`}
                  prefix="Name"
                  name={name}
                  onCommit={(next) => edit((draft) => draft.combinations?.splice(index, 1, { name: next, factors }))}
                />
              </th>
              {cases.map((own) => (
                <td key={own}>
                  <QuantityField
                    label={`Combination ${index + 1} factor on ${own}`}
                    prefix="×"
                    quantity="number"
                    value={Object.hasOwn(factors, own) ? factors[own] : 0}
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
  const permanent = permanentCases(model);
  const unused = cases.filter(
    (name) => !combinations.some(({ factors }) => Object.hasOwn(factors, name) && factors[name]),
  );
  const ones = { ...commonCombination(model, 1, 1), name: 'Combination' };
  return (
    <Section
      title="Load cases"
      summary={(analysis?.type ?? 'static') === 'static' ? undefined : 'Used in bending only'}
    >
      {cases.map((name, index) => (
        <NameField
          // biome-ignore lint/suspicious/noArrayIndexKey: a box must keep the focus while it is renamed
          key={index}
          label={`Case ${index + 1} name`}
          prefix={permanent.includes(name) ? 'G' : 'Q'}
          name={name}
          aside={counted(loads.filter((load) => caseOf(load) === name).length, 'load')}
          onCommit={(next) => edit((draft) => renameCase(draft, name, next))}
        />
      ))}
      {combinations.length > 0 && <FactorTable model={model} cases={cases} />}
      {combinations.length > 0 && unused.length > 0 && <Note>In no combination: {unused.join(', ')}.</Note>}
      <Menu
        trigger={
          <Button look="filled" disabled={combinations.length >= LIMITS.combinations}>
            <Plus /> Add combination
          </Button>
        }
      >
        {COMMON_COMBINATIONS.map(({ detail, permanent, variable }) => {
          const common = commonCombination(model, permanent, variable);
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
      </Menu>
      <Button onClick={() => edit(stopCases)}>Stop using load cases</Button>
    </Section>
  );
}
