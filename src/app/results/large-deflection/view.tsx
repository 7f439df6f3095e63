import type { ReactElement, ReactNode } from 'react';
import { LOAD_STEPS } from '../../../engine/advice/wording';
import { DESIGN_FIELDS, FIELD_NAMES, FIELDS } from '../../../engine/field-names';
import { formatNumber, formatPlace, formatResult, withMinus } from '../../../model/format';
import { factored } from '../../../model/prestress';
import { LoadStarts } from '../../panels/loads/LoadStarts';
import { hasMembraneState, inPlaneLoads } from '../../panels/membrane/in-plane';
import { PlyStresses } from '../../panels/sections/PlyStresses';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Note } from '../../ui/layout';
import type { AnalysisView } from '../analysis-view';
import { ExtremeList } from '../fields/ExtremeList';
import { FieldPicker } from '../fields/FieldPicker';
import { ProbeTable } from '../fields/ProbeTable';
import styles from '../parts/stability.module.css';
import shared from '../results.module.css';
import { LoadCurve } from './LoadCurve';
import { factorsOf } from './load-factors';
import { StepSettings } from './StepSettings';
import { StressSplit } from './StressSplit';

/** The design moments ignore membrane forces, and a direction makes poor contours. */
const CONTOURED = FIELD_NAMES.filter(
  (name) => FIELDS[name].quantity !== 'angle' && !DESIGN_FIELDS.some((other) => other === name),
);

const writeFactor = (factor = 0): string => withMinus(formatNumber(factor, 4));

function Caption({ answer: { model, picture, result } }: { answer: Answer }): ReactElement {
  const { symbol, label } = FIELDS[picture.field];
  return (
    <>
      <b>{symbol}</b>{' '}
      <span>
        {label}, at {writeFactor(result.steps?.[picture.state]?.factor)} × {factored(model)}
      </span>
    </>
  );
}

function StepPicker({ factors, of }: { factors: number[]; of: string }): ReactNode {
  const chosen = useView(({ state }) => Math.min(state, factors.length - 1));
  if (factors.length < 2) return null;
  return (
    <label className={styles.stepper}>
      <span>
        Step {chosen + 1} of {factors.length}
      </span>
      <input
        type="range"
        aria-label="Load step"
        aria-valuetext={`Step ${chosen + 1}, ${writeFactor(factors[chosen])} times ${of}`}
        min={0}
        max={factors.length - 1}
        value={chosen}
        onChange={(event) => useView.setState({ state: event.target.valueAsNumber })}
      />
    </label>
  );
}

function StoppedEarly({ asked, reached, of }: { asked: number[]; reached: number; of: string }): ReactElement {
  return (
    <section className={styles.notice} aria-label="Stopped early">
      <h2>
        Stopped after {reached} of {asked.length} steps
      </h2>
      <p>
        No stable equilibrium was found at {writeFactor(asked[reached])} × {of}, so the plate may collapse or snap
        through there. The steps up to {writeFactor(asked[reached - 1])} × are kept. Type factors between the two to
        close in on the limit.
      </p>
    </section>
  );
}

function Results({ answer }: { answer: Answer }): ReactNode {
  const [length, unit] = [useUnit('length'), useUnit('deflection')];
  const { model, result, picture, surface } = answer;
  const { steps = [], linearDeflection, error } = result;
  if (!model.loads?.length && !hasMembraneState(model)) return <LoadStarts>Add a load to bend the plate.</LoadStarts>;
  const { factor, maxDeflection, maxDeflectionAt } = steps[picture.state];
  const asked = factorsOf(model.analysis);
  const linearTheory = inPlaneLoads(model).length > 0 ? 'Linear theory, without the in-plane loads,' : 'Linear theory';
  return (
    <>
      {steps.length < asked.length && <StoppedEarly asked={asked} reached={steps.length} of={factored(model)} />}
      <div className={shared.headline}>
        <span>
          Largest deflection at {writeFactor(factor)} × {factored(model)}
        </span>
        <p>
          <b>{formatResult(maxDeflection, error, unit)}</b> {unit.symbol}
        </p>
        {maxDeflection !== 0 && maxDeflectionAt && (
          <Note>{`at ${formatPlace(maxDeflectionAt, length, surface.frame.size)} ${length.symbol}`}</Note>
        )}
        {linearDeflection !== undefined && (
          <Note>{`${linearTheory} gives ${formatResult(factor * linearDeflection, error, unit)} ${unit.symbol}.`}</Note>
        )}
      </div>
      <StepPicker factors={steps.map((step) => step.factor)} of={factored(model)} />
      <LoadCurve answer={answer} />
      <StressSplit answer={answer} />
      <FieldPicker fields={CONTOURED} />
      <ExtremeList answer={answer} />
    </>
  );
}

function Details({ answer }: { answer: Answer }): ReactElement {
  return (
    <>
      <ProbeTable answer={answer} fields={CONTOURED} />
      <PlyStresses answer={answer} />
    </>
  );
}

export const largeDeflectionView: AnalysisView = {
  label: 'Large deflection',
  initial: LOAD_STEPS,
  usesLoads: true,
  fields: CONTOURED,
  oscillates: false,
  normalised: false,
  Caption,
  Settings: StepSettings,
  Results,
  Details,
};
