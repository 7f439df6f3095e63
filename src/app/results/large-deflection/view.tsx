import type { ReactElement, ReactNode } from 'react';
import { LOAD_STEPS } from '../../../engine/advice/wording';
import { stepFinding } from '../../../engine/analyses/large-deflection/tables';
import { DESIGN_FIELDS, FIELD_NAMES, FIELDS } from '../../../engine/field-names';
import { writeAmount } from '../../../io/table-text';
import { formatNumber, withMinus } from '../../../model/format';
import { factored } from '../../../model/prestress';
import { LoadStarts } from '../../panels/loads/LoadStarts';
import { hasMembraneState, inPlaneLoads } from '../../panels/membrane/in-plane';
import { PlyStresses } from '../../panels/sections/PlyStresses';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Note } from '../../ui/layout';
import type { AnalysisView } from '../analysis-view';
import { ExtremeList } from '../fields/ExtremeList';
import { FieldPicker } from '../fields/FieldPicker';
import { ProbeTable } from '../fields/ProbeTable';
import { Headline } from '../parts/findings';
import styles from '../parts/stability.module.css';
import { useStyle } from '../parts/style';
import { LoadCurve } from './LoadCurve';
import { factorsOf } from './load-factors';
import { StepSettings } from './StepSettings';
import { StressSplit } from './StressSplit';

/** The design moments ignore membrane forces, and a direction makes poor contours. */
const CONTOURED = FIELD_NAMES.filter(
  (name) => FIELDS[name].quantity !== 'angle' && !DESIGN_FIELDS.some((other) => other === name),
);

const writeFactor = (factor = 0): string => withMinus(formatNumber(factor, 4));

const caption: AnalysisView['caption'] = ({ model, picture, result }) => {
  const { symbol, label } = FIELDS[picture.field];
  return [symbol, `${label}, at ${writeFactor(result.steps?.[picture.state]?.factor)} × ${factored(model)}`];
};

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
  const style = useStyle();
  const { model, result, picture } = answer;
  const { steps = [] } = result;
  if (!model.loads?.length && !hasMembraneState(model)) return <LoadStarts>Add a load to bend the plate.</LoadStarts>;
  const { state, beside: [linear] = [], ...largest } = stepFinding(result, picture.state);
  const label = `${largest.label} at ${writeFactor(state?.factor)} × ${factored(model)}`;
  const asked = factorsOf(model.analysis);
  const linearTheory = inPlaneLoads(model).length > 0 ? 'Linear theory, without the in-plane loads,' : 'Linear theory';
  return (
    <>
      {steps.length < asked.length && <StoppedEarly asked={asked} reached={steps.length} of={factored(model)} />}
      <Headline answer={answer} finding={{ ...largest, label }}>
        {linear && <Note>{`${linearTheory} gives ${writeAmount(linear, style)}.`}</Note>}
      </Headline>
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
  initial: LOAD_STEPS,
  usesLoads: true,
  fields: CONTOURED,
  oscillates: false,
  normalised: false,
  caption,
  Settings: StepSettings,
  Results,
  Details,
};
