/** Asks the worker for all that the sheet shows, so that it is complete, and of one answer, before it is printed. */
import { FIELDS, type FieldName } from '../../../engine/field-names';
import { envelopeStates } from '../../../engine/post/envelope';
import { loadingsOf } from '../../../engine/post/loadings';
import { displayUnit, type UnitSystem } from '../../../model/units';
import type { CallInputs, CallName, CallOutput } from '../../../worker/calls/table';
import type { PictureChoice } from '../../../worker/protocol';
import { isLaminated } from '../../results/fields/offered-fields';
import { analysisView } from '../../results/table';
import type { Answer } from '../../store/results';
import { ask } from '../../store/solver';
import { type Content, type Finding, MOST_SHAPES } from '../content';
import { curves } from '../curves';
import { bucklingFindings, governingEntry, modeFindings } from '../findings';
import { motionFindings } from '../motions';
import { amountRows } from './amounts';
import { basisRows } from './basis';
import { historyFindings, peakFinding, placeOf, runFinding, stressHistory } from './dynamics';
import { type Extremes, extremeFindings, extremesTable, momentOf, surveyedFields } from './extremes';
import { Pictures, SketchFigure } from './figures';
import { inputTables } from './inputs';
import { largeDeflectionTables, withLeading } from './leading';
import { type PlyReading, plyFindings, plyTables } from './plies';
import { type Reactions, reactionFindings, reactionTables } from './reactions';
import { type Scales, valueTables } from './values';

/** The edges of each loading take a survey of their own. */
const MOST_LOADINGS_BY_EDGE = 24;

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

async function readPlies(answer: Answer): Promise<PlyReading[]> {
  const { model, result, picture } = answer;
  if (!model.probes?.length || surveyedFields(answer).length === 0) return [];
  const loadings = result.cases?.length ? loadingsOf(result) : undefined;
  const read = async (state: number): Promise<PlyReading[]> => {
    const scope = loadings ? `under ${loadings[state].name}` : momentOf(answer, state);
    return (await held(answer, 'plyStresses', state, null)).probes.map((probe) => ({ ...probe, scope }));
  };
  const single = result.history ? await held(answer, 'plyTimes') : [picture.state];
  return (await Promise.all((loadings ? envelopeStates(result) : single).map(read))).flat();
}

async function readEdges(answer: Answer): Promise<Reactions[]> {
  const { model, result } = answer;
  const loadings = loadingsOf(result);
  if (result.reaction === undefined || model.surface !== undefined || loadings.length > MOST_LOADINGS_BY_EDGE)
    return [];
  return Promise.all(loadings.map((_, state) => held(answer, 'reactions', state)));
}

async function readPeak(answer: Answer, system: UnitSystem): Promise<Finding[]> {
  const { result, picture } = answer;
  if (result.history && !result.largestAnywhere)
    return [peakFinding(answer, await held(answer, 'transientPeak'), system)];
  return result.response ? [peakFinding(answer, await held(answer, 'harmonicPeak', picture.state), system)] : [];
}

/** Over the whole time or range of frequencies, whatever is in view. */
async function readRunPeaks(answer: Answer, system: UnitSystem): Promise<Finding[]> {
  const { model, result } = answer;
  if (!result.history && !result.response) return [];
  const quantities = isLaminated(model) ? (['M1', 'M2'] as const) : (['M1', 'M2', 'vonMises'] as const);
  const peaks = await Promise.all(quantities.map((quantity) => ask(answer, 'runPeak', quantity)));
  return quantities.flatMap((quantity, k) => runFinding(answer, quantity, peaks[k], system));
}

function remarksOn({ model, result }: Answer): string[] {
  const shapes = (result.modes ?? result.buckling)?.length;
  const unprobed = !model.probes?.length && shapes === undefined;
  return [
    loadingsOf(result).some(({ largeDeflection }) => largeDeflection) &&
      'The tables and pictures are by linear theory, except where they say large deflection.',
    result.buckling?.length === 0 && 'The plate does not buckle under these loads.',
    result.probes && result.reaction === undefined && 'This method gives no reactions, so equilibrium is not checked.',
    (shapes ?? 0) > MOST_SHAPES && `The first ${MOST_SHAPES} of ${shapes} shapes are drawn.`,
    unprobed && (result.history || result.response) && 'Place a probe to chart and list the response.',
    !unprobed && result.history && isLaminated(model) && 'The stresses of the plies are the worst at the listed times.',
    unprobed && !result.response && isLaminated(model) && 'Place a probe to list the stresses ply by ply.',
  ].filter((remark) => typeof remark === 'string');
}

/** The governing step. A time or a frequency is the one in view, but the first, where the view starts, gives way. */
async function stateToPrint(answer: Answer): Promise<number> {
  const { result, picture } = answer;
  if (result.history && picture.state === 0) return (await held(answer, 'transientPeak')).state;
  // A driving frequency has two states.
  if (result.response) return picture.state || 2 * (governingEntry(result) ?? 0);
  return governingEntry(result) ?? picture.state;
}

export async function gatherPlate(shown: Answer, system: UnitSystem): Promise<Content> {
  const answer = { ...shown, picture: { ...shown.picture, state: await stateToPrint(shown) } };
  const { model, result } = answer;
  const surveyOf = (state: number): Promise<Extremes[]> =>
    Promise.all(surveyedFields(answer).map((field) => held(answer, 'extremes', state, field)));
  const [high, low] = boundingStates(answer);
  const highs = await surveyOf(high);
  const survey = { highs, lows: low === high ? highs : await surveyOf(low) };
  const [plies, edges, peak, runPeaks, pictures] = await Promise.all([
    readPlies(answer),
    readEdges(answer),
    readPeak(answer, system),
    readRunPeaks(answer, system),
    Promise.all(pictureChoices(answer).map((choice) => held(answer, 'picture', choice))),
  ]);
  const scales: Scales = result.response ? { deflection: pictures[0].peak } : {};
  for (const { field, accuracy } of [...highs, ...survey.lows]) {
    const { quantity } = FIELDS[field];
    scales[quantity] = Math.max(scales[quantity] ?? 0, accuracy.scale);
  }
  const deflection = displayUnit('deflection', system);
  return {
    analysis: analysisView(model).label,
    sketch: <SketchFigure model={model} system={system} />,
    findings: withLeading(
      answer,
      [
        ...modeFindings(result),
        ...bucklingFindings(result, 'the prestress and the in-plane edge loads'),
        ...motionFindings(
          result,
          deflection,
          result.largestAnywhere && placeOf(answer, result.largestAnywhere.at, system),
        ),
        ...peak,
        ...runPeaks,
        ...(result.history ? [] : extremeFindings(answer, survey, system)),
        ...plyFindings(plies, system),
        ...historyFindings(answer, scales, system),
        ...reactionFindings(answer, edges, system),
      ],
      system,
    ),
    basis: basisRows(model, result),
    inputs: inputTables(model, system, amountRows(model, system)),
    remarks: remarksOn(answer),
    graphs: [...curves(result, deflection), ...stressHistory(answer, system)],
    pictures: <Pictures answer={answer} pictures={pictures} system={system} />,
    tables: [
      ...largeDeflectionTables(answer, system),
      ...(highs.length > 0 ? [extremesTable(answer, survey, system)] : []),
      ...valueTables(answer, scales, system),
      ...plyTables(plies, system),
      ...reactionTables(answer, edges, system),
    ],
  };
}
