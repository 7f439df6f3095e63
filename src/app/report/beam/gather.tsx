import type { UnitSystem } from '../../../model/units';
import { ANALYSES } from '../../beam/AnalysisFields';
import { analysisOf } from '../../beam/edits';
import { choiceCount, largest } from '../../beam/shown';
import type { BeamAnswer } from '../../store/results';
import { type Content, MOST_SHAPES } from '../content';
import { governingEntry, strongest } from '../findings';
import { BeamSketch } from './BeamSketch';
import { beamGraphs } from './graphs';
import { basisRows, inputTables } from './inputs';
import { beamFindings, beamTables } from './results';

/** The governing step. Any other choice is the one in view, but the first, where the view starts, gives way. */
function choiceToPrint(answer: BeamAnswer, state: number): number {
  const { result, shapes } = answer;
  if (state > 0 && !result.steps) return Math.min(state, Math.max(0, choiceCount(answer) - 1));
  return governingEntry(result) ?? strongest([...shapes.keys()], (choice) => largest(shapes[choice].w)) ?? 0;
}

/** `state` is the time, frequency or amplitude in view. */
export function gatherBeam(answer: BeamAnswer, state: number, system: UnitSystem): Content {
  const { model, result } = answer;
  const shapes = (result.modes ?? result.buckling)?.length ?? 0;
  const remarks = [
    result.buckling?.length === 0 && 'The beam does not buckle under this axial force.',
    shapes > MOST_SHAPES && `The first ${MOST_SHAPES} of ${shapes} shapes are drawn.`,
    (result.history || result.response) && !model.probes?.length && 'Add a probe to chart and list the response.',
  ];
  return {
    analysis: ANALYSES.find(({ value }) => value === analysisOf(model).type)?.label ?? '',
    sketch: <BeamSketch beam={model} system={system} />,
    findings: beamFindings(answer, system),
    basis: basisRows(model),
    inputs: inputTables(model, system),
    remarks: remarks.filter((remark) => typeof remark === 'string'),
    graphs: beamGraphs(answer, choiceToPrint(answer, state), system),
    tables: beamTables(answer, system),
  };
}
