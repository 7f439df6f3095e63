import { type ReactElement, useEffect } from 'react';
import { FACTORED_PRESTRESS } from '../../../engine/defaults/factors';
import { LIMITS } from '../../../model/limits';
import { hasPrestress, scalesPrestress } from '../../../model/prestress';
import { MobilityChoice } from '../../panels/membrane/InPlaneSupports';
import { edit, useDocument } from '../../store/document';
import { useView } from '../../store/view';
import { EntryField } from '../../ui/EntryField';
import { Note } from '../../ui/layout';
import { CountField } from '../../ui/QuantityField';
import styles from '../parts/stability.module.css';
import { evenFactors, factorsOf, readFactors, writeFactors } from './load-factors';

function setFactors(factors: number[]): void {
  edit((model) => Object.assign(model, { analysis: { type: 'large-deflection', factors } }));
}

export function StepSettings(): ReactElement {
  const analysis = useDocument(({ model }) => model.analysis);
  const prestressed = useDocument(({ model }) => hasPrestress(model));
  const scaled = useDocument(({ model }) => scalesPrestress(model));
  const factors = factorsOf(analysis);
  // The last step is the answer that was asked for, however the analysis came to be chosen.
  useEffect(() => useView.setState({ state: factorsOf(analysis).length - 1 }), [analysis]);
  return (
    <div className={styles.stack}>
      <CountField
        label="Load steps"
        max={LIMITS.factors}
        value={factors.length}
        onCommit={(count) => setFactors(evenFactors(count, factors.at(-1) || 1))}
      />
      <EntryField<number[]>
        label="Load factors"
        shown={writeFactors(factors)}
        explain={() => ({ unit: '' })}
        read={readFactors}
        onCommit={setFactors}
      />
      {prestressed && (
        <Note>{scaled ? FACTORED_PRESTRESS : 'The factors multiply the loads. The prestress stays as it is.'}</Note>
      )}
      <div className={styles.choice}>
        <span>Edges</span>
        <MobilityChoice />
      </div>
    </div>
  );
}
