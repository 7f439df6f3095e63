import type { ReactElement } from 'react';
import { FIELD_NAMES, FIELDS } from '../../engine/field-names';
import { useUnit } from '../store/preferences';
import type { Answer } from '../store/results';
import { Note, Readout } from '../ui/layout';
import type { AnalysisView } from './analysis-view';
import { FieldList } from './FieldList';
import { formatResult } from './format';
import styles from './results.module.css';

/** Bending alone causes no membrane force, and a direction makes poor contours. */
const CONTOURED = FIELD_NAMES.filter((name) => !['membrane', 'angle'].includes(FIELDS[name].quantity));

function Caption({ answer }: { answer: Answer }): ReactElement {
  const { symbol, label } = FIELDS[answer.picture.field];
  return (
    <>
      <b>{symbol}</b> <span>{label}</span>
    </>
  );
}

function Results({ answer: { result, model, surface } }: { answer: Answer }): ReactElement {
  const [length, deflection, force] = [useUnit('length'), useUnit('deflection'), useUnit('force')];
  const { maxDeflection = 0, maxDeflectionAt, load, reaction, supports = [], error } = result;
  const place = maxDeflectionAt?.map((value) => formatResult(value, 2e-3, length, surface.frame.size)).join(', ');
  const forces = [
    { label: 'Total load', value: load },
    { label: 'Reactions', value: reaction },
    ...supports.map((support, index) => ({ label: `Support ${index + 1}`, value: support.force })),
  ];
  return (
    <>
      <div className={styles.headline}>
        <span>Largest deflection</span>
        <p>
          <b>{formatResult(maxDeflection, error, deflection)}</b> {deflection.symbol}
        </p>
        {maxDeflection !== 0 && <Note>{`at ${place} ${length.symbol}`}</Note>}
        {!model.loads?.length && <Note>Add a load to bend the plate.</Note>}
      </div>
      <div>
        {forces.map(
          ({ label, value }) =>
            value !== undefined && (
              <Readout key={label} label={label} value={formatResult(value, error, force, load)} unit={force.symbol} />
            ),
        )}
      </div>
      <FieldList fields={CONTOURED} />
    </>
  );
}

export const staticView: AnalysisView = {
  label: 'Bending',
  initial: { type: 'static' },
  usesLoads: true,
  fields: CONTOURED,
  oscillates: false,
  normalised: false,
  Caption,
  Results,
};
