import { xor } from 'es-toolkit';
import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AnyModel } from '../../../model/beam-types';
import { likelyParameter } from '../../../studies/sweep/parameters/offered';
import type { Parameter } from '../../../studies/sweep/parameters/parameter';
import { resultsOf, SWEEP_LIMITS, subjectOf } from '../../../studies/sweep/results';
import { Toggle } from '../../results/parts/Toggle';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { companionsOf, listOf, suggestedVariation, useSetup, type Variation } from './setup';
import styles from './sweep.module.css';
import { VariationFields } from './VariationFields';

interface Props {
  model: AnyModel;
  offered: Parameter[];
  variations: Variation[];
}

export function SetupForm({ model, offered, variations }: Props): ReactElement {
  const [first, second] = variations;
  const set = (...chosen: Variation[]): void => useSetup.setState({ variations: chosen });
  const companions = ({ name }: Variation): Parameter[] =>
    companionsOf(offered.find((own) => own.name === name) as Parameter, offered);

  function changeFirst(next: Variation): void {
    if (second && companions(next).some(({ name }) => name === second.name)) set(next, second);
    else set(next);
  }

  function toggleSecond(): void {
    if (second) set(first);
    else set(first, suggestedVariation(likelyParameter(model, companions(first)), true));
  }

  const costly = useSetup((setup) => setup.costly);
  const slow = Object.entries(resultsOf(subjectOf(model))).filter(([, result]) => result.costly);
  const solves = variations.reduce((product, variation) => product * new Set(listOf(variation)).size, 1);
  return (
    <div className={styles.setup}>
      <fieldset aria-label="Parameter">
        <VariationFields variation={first} offered={offered} mostValues={SWEEP_LIMITS.solves} onChange={changeFirst} />
      </fieldset>
      {second && (
        <fieldset aria-label="Second parameter">
          <VariationFields
            second
            variation={second}
            offered={companions(first)}
            mostValues={SWEEP_LIMITS.curves}
            onChange={(next) => set(first, next)}
          />
        </fieldset>
      )}
      <div>
        <Button look="filled" onClick={toggleSecond}>
          {second ? <X /> : <Plus />} {second ? 'Remove the second parameter' : 'Add a second parameter'}
        </Button>
        {slow.map(([name, { label }]) => (
          <Toggle
            key={name}
            label={`${label} too (slower)`}
            checked={costly.includes(name)}
            onChange={() => useSetup.setState({ costly: xor(costly, [name]) })}
          />
        ))}
        <Note>
          {solves} of at most {SWEEP_LIMITS.solves} points, by {model.method?.name ?? 'auto'}.
        </Note>
      </div>
    </div>
  );
}
