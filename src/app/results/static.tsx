import type { ReactElement } from 'react';
import { DESIGN_FIELDS, FIELD_NAMES, FIELDS, SPLIT_STRESS_FIELDS } from '../../engine/field-names';
import { useUnit } from '../store/preferences';
import type { Answer } from '../store/results';
import { Note } from '../ui/layout';
import type { AnalysisView } from './analysis-view';
import { Directions } from './Directions';
import { ExtremeList } from './ExtremeList';
import { FieldPicker } from './FieldPicker';
import { formatPlace, formatResult } from './format';
import { ProbeTable } from './ProbeTable';
import { ReactionGroup } from './reactions/ReactionGroup';
import styles from './results.module.css';

/** Bending alone causes no membrane force, and a direction makes poor contours. */
const CONTOURED = FIELD_NAMES.filter(
  (name) =>
    !['membrane', 'angle'].includes(FIELDS[name].quantity) &&
    ![...DESIGN_FIELDS, ...SPLIT_STRESS_FIELDS].some((other) => other === name),
);

function Caption({ answer }: { answer: Answer }): ReactElement {
  const { symbol, label } = FIELDS[answer.picture.field];
  return (
    <>
      <b>{symbol}</b> <span>{label}</span>
    </>
  );
}

function Results({ answer }: { answer: Answer }): ReactElement {
  const [length, deflection] = [useUnit('length'), useUnit('deflection')];
  const { maxDeflection = 0, maxDeflectionAt, error } = answer.result;
  const place = maxDeflectionAt && formatPlace(maxDeflectionAt, length, answer.surface.frame.size);
  const loaded = Boolean(answer.model.loads?.length);
  return (
    <>
      <div className={styles.headline}>
        <span>Largest deflection</span>
        <p>
          <b>{formatResult(maxDeflection, error, deflection)}</b> {deflection.symbol}
        </p>
        {maxDeflection !== 0 && <Note>{`at ${place} ${length.symbol}`}</Note>}
        {!loaded && <Note>Add a load to bend the plate.</Note>}
      </div>
      <FieldPicker fields={CONTOURED} />
      {loaded && (
        <>
          <Directions answer={answer} />
          <ExtremeList answer={answer} />
        </>
      )}
    </>
  );
}

function Details({ answer }: { answer: Answer }): ReactElement | null {
  if (!answer.model.loads?.length) return null;
  return (
    <>
      <ProbeTable answer={answer} fields={CONTOURED} />
      <ReactionGroup answer={answer} />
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
  Details,
};
