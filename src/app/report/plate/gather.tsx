/** Asks the worker for all that the sheet shows, so that it is complete, and of one answer, before it is printed. */
import { analysisOf } from '../../../engine/analyses/table';
import type { FieldName } from '../../../engine/field-names';
import { isLaminated } from '../../../engine/mechanics/traits';
import { loadingsOf } from '../../../engine/post/loadings';
import { writeFinding } from '../../../io/table-text';
import { displayUnit, type UnitSystem } from '../../../model/units';
import type { CallInputs, CallName, CallOutput } from '../../../worker/calls/table';
import type { PictureChoice } from '../../../worker/protocol';
import type { Answer } from '../../store/results';
import { ask } from '../../store/solver';
import { type Content, MOST_SHAPES } from '../content';
import { curves } from '../curves';
import { sheetStyle, writeListings } from '../write';
import { amountRows } from './amounts';
import { basisRows } from './basis';
import { stressHistory } from './dynamics';
import { Pictures, SketchFigure } from './figures';
import { inputTables } from './inputs';

async function held<Name extends CallName>(
  answer: Answer,
  name: Name,
  ...inputs: CallInputs<Name>
): Promise<NonNullable<CallOutput<Name>>> {
  const reply = await ask(answer, name, ...inputs);
  if (!reply) throw new Error('The solver no longer holds this result.');
  return reply;
}

/** The states that hold the greatest and the least values: the sides of the envelope, or one state twice. */
function boundingStates({ result, picture }: Answer): [high: number, low: number] {
  const loadings = loadingsOf(result).length;
  return result.cases?.length ? [loadings, loadings + 1] : [picture.state, picture.state];
}

function pictureChoices(answer: Answer): PictureChoice[] {
  const { result, picture } = answer;
  const shapes = result.modes ?? result.buckling;
  if (shapes) return shapes.slice(0, MOST_SHAPES).map((_, state) => ({ state, field: 'w' }));
  if (result.response) return [{ state: picture.state, field: picture.field }];
  // Each further field of a history costs a scan of all its times, for its colours.
  if (result.history)
    return [...new Set(['w', picture.field] as const)].map((field) => ({ state: picture.state, field }));
  const states = [...new Set(boundingStates(answer))];
  const fields: FieldName[] = states.length > 1 ? ['w', 'Mx', 'My'] : ['w', 'Mx', 'My', 'Mxy'];
  return [...new Set([...fields, picture.field])].flatMap((field) => states.map((state) => ({ state, field })));
}

function remarksOn({ model, result }: Answer, withoutEdges: boolean): string[] {
  const shapes = (result.modes ?? result.buckling)?.length;
  const unprobed = !model.probes?.length && shapes === undefined;
  return [
    loadingsOf(result).some(({ largeDeflection }) => largeDeflection) &&
      'The tables and pictures are by linear theory, except where they say large deflection.',
    result.buckling?.length === 0 && 'The plate does not buckle under these loads.',
    result.probes && result.reaction === undefined && 'This method gives no reactions, so equilibrium is not checked.',
    withoutEdges &&
      'The edges and any foundation carry what the supports do not. Their shares are not listed for a shell, for more than 24 loadings, or where they miss the load by over 3 %.',
    (shapes ?? 0) > MOST_SHAPES && `The first ${MOST_SHAPES} of ${shapes} shapes are drawn.`,
    unprobed && (result.history || result.response) && 'Place a probe to chart and list the response.',
    !unprobed && result.history && isLaminated(model) && 'The stresses of the plies are the worst at the listed times.',
    unprobed && !result.response && isLaminated(model) && 'Place a probe to list the stresses ply by ply.',
  ].filter((remark) => typeof remark === 'string');
}

export async function gatherPlate(shown: Answer, system: UnitSystem): Promise<Content> {
  const { model, result, picture, surface } = shown;
  const { title, moving } = analysisOf(model);
  // The governing step. A time or a frequency is the one in view, but the first, where the view starts, gives way.
  const { state, findings, listings, withoutEdges } = await held(
    shown,
    'sheet',
    (moving && picture.state) || undefined,
  );
  const answer = { ...shown, picture: { ...picture, state: result.steps || moving ? state : picture.state } };
  const pictures = await Promise.all(pictureChoices(answer).map((choice) => held(answer, 'picture', choice)));
  const style = sheetStyle(system, surface.frame.size);
  return {
    analysis: title,
    sketch: <SketchFigure model={model} system={system} />,
    findings: findings.map((finding) => writeFinding(finding, style)),
    basis: basisRows(model, result),
    inputs: inputTables(model, system, amountRows(model, system)),
    remarks: remarksOn(answer, withoutEdges),
    graphs: [...curves(result, displayUnit('deflection', system)), ...stressHistory(answer, system)],
    pictures: <Pictures answer={answer} pictures={pictures} system={system} />,
    tables: writeListings(listings, style),
  };
}
