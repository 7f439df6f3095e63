import { maxIndex } from 'd3-array';
import { analysisOf } from '../../../engine/analyses/table';
import { sizeOf } from '../../../engine/table';
import { beamFindings, beamLists } from '../../../engine/tables/beam-findings';
import { writeFinding } from '../../../io/table-text';
import type { UnitSystem } from '../../../model/units';
import type { BeamAnswer } from '../../store/results';
import { type Content, MOST_SHAPES } from '../content';
import { sheetStyle, writeListings } from '../write';
import { BeamSketch } from './BeamSketch';
import { beamGraphs } from './graphs';
import { basisRows, inputTables } from './inputs';

/** The governing step. Any other choice is the one in view, but the first, where the view starts, gives way. */
function choiceToPrint({ model, result, shapes }: BeamAnswer, state: number): number {
  const { states, leading } = analysisOf(model);
  if (state > 0 && !result.steps) return Math.min(state, Math.max(0, states(result).length - 1));
  return (
    leading?.(result) ??
    Math.max(
      0,
      maxIndex(shapes, ({ w }) => sizeOf(w)),
    )
  );
}

/** `state` is the time, frequency or amplitude in view. */
export function gatherBeam(answer: BeamAnswer, state: number, system: UnitSystem): Content {
  const { model, result } = answer;
  const style = sheetStyle(system, model.length);
  const shapes = (result.modes ?? result.buckling)?.length ?? 0;
  const remarks = [
    result.buckling?.length === 0 && 'The beam does not buckle under this axial force.',
    shapes > MOST_SHAPES && `The first ${MOST_SHAPES} of ${shapes} shapes are drawn.`,
    (result.history || result.response) && !model.probes?.length && 'Add a probe to chart and list the response.',
  ];
  return {
    analysis: analysisOf(model).title,
    sketch: <BeamSketch beam={model} system={system} />,
    findings: beamFindings(answer).map((finding) => writeFinding(finding, style)),
    basis: basisRows(model),
    inputs: inputTables(model, system),
    remarks: remarks.filter((remark) => typeof remark === 'string'),
    graphs: beamGraphs(answer, choiceToPrint(answer, state), system),
    tables: writeListings(beamLists(answer), style),
  };
}
