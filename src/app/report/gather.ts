/** Asks the worker for all that the sheet shows, so that it is complete, and of one answer, before it is printed. */
import { DESIGN_FIELDS, FIELDS, type FieldName } from '../../engine/field-names';
import { loadingsOf } from '../../io/loadings';
import { displayUnit, formatQuantity, type UnitSystem } from '../../model/units';
import type { CallOutput } from '../../worker/calls/table';
import type { Picture, PictureChoice } from '../../worker/protocol';
import { shareLink } from '../files/links';
import { formatAnywhere, formatMargin, formatPlace } from '../results/format';
import { hasMembraneForces, isSlab } from '../results/offered-fields';
import type { Answer } from '../store/results';
import { ask } from '../store/solver';
import { reactionTables, type Scales, valueTables } from './result-tables';
import type { TextTable } from './text-table';

export const MOST_SHAPES = 12;

export interface Content {
  answer: Answer;
  system: UnitSystem;
  pictures: Picture[];
  tables: TextTable[];
  /** `null` for a model that is too large for a link. */
  link: string | null;
}

type Extremes = NonNullable<CallOutput<'extremes'>>;

function held<Reply>(reply: Reply | null): Reply {
  if (reply === null) throw new Error('The solver no longer holds this result.');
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
  const states = [...new Set(boundingStates(answer))];
  const fields: FieldName[] = states.length > 1 ? ['w', 'Mx', 'My'] : ['w', 'Mx', 'My', 'Mxy'];
  return [...new Set([...fields, picture.field])].flatMap((field) => states.map((state) => ({ state, field })));
}

function surveyedFields({ model, result }: Answer): FieldName[] {
  if (result.modes ?? result.buckling ?? result.response) return [];
  const membrane: FieldName[] = hasMembraneForces(model) ? ['Nx', 'Ny', 'Nxy'] : [];
  const design = result.load !== undefined && isSlab(model) ? DESIGN_FIELDS : [];
  return ['w', 'Mx', 'My', 'Mxy', 'Qx', 'Qy', ...membrane, 'topVonMises', 'bottomVonMises', ...design];
}

function extremesTable(answer: Answer, highs: Extremes[], lows: Extremes[], system: UnitSystem): TextTable {
  const { result, picture, surface } = answer;
  const length = displayUnit('length', system);
  const rows = highs.map((upper, index) => {
    const { symbol, quantity } = FIELDS[upper.field];
    const unit = displayUnit(quantity, system);
    const lower = lows[index];
    const cells = (extreme: Extremes['high'], { accuracy }: Extremes): string[] => {
      if (!extreme) return ['–', ''];
      const text = formatAnywhere(extreme.value, accuracy, unit);
      const place = [formatPlace(extreme.at, length, surface.frame.size), extreme.governing].filter(Boolean);
      return [text, text === '0' ? '' : place.join('\n')];
    };
    const margin = Math.max(...[upper, lower].map(({ accuracy }) => (accuracy.anywhere ?? 0) * accuracy.scale));
    return [
      `${symbol}${upper.unbounded.length > 0 ? ' †' : ''}`,
      unit.symbol,
      ...cells(upper.high, upper),
      ...cells(lower.low, lower),
      margin > 0 ? formatMargin(margin, unit).split(' ')[0] : 'no estimate',
    ];
  });
  const singular = highs.find(({ unbounded }) => unbounded.length > 0);
  const [step, time] = [result.steps?.[picture.state], result.history?.[picture.state]];
  let scope = result.cases?.length ? ` over the ${result.combinations?.length ? 'combinations' : 'load cases'}` : '';
  if (step) scope = ` at load factor ${Number(step.factor.toPrecision(6))}`;
  if (time) scope = ` at ${formatQuantity(time.time, displayUnit('time', system), 6)} only`;
  const at = `at x, y\n${length.symbol}`;
  return {
    title: `Extremes${scope}`,
    head: ['field', 'unit', 'greatest', at, 'least', at, 'good to'],
    rows,
    note:
      singular &&
      `† No finite extreme to rely on: plate theory makes this field unbounded at singular points. These values lie at least ${formatQuantity(singular.reach, length, 2)} away from them.`,
  };
}

export async function gather(answer: Answer, name: string | undefined, system: UnitSystem): Promise<Content> {
  const survey = async (state: number): Promise<Extremes[]> =>
    (await Promise.all(surveyedFields(answer).map((field) => ask(answer, 'extremes', state, field)))).map(held);
  const [high, low] = boundingStates(answer);
  const highs = await survey(high);
  const lows = low === high ? highs : await survey(low);
  const pictures = (await Promise.all(pictureChoices(answer).map((choice) => ask(answer, 'picture', choice)))).map(
    held,
  );
  const scales: Scales = answer.result.response ? { deflection: answer.picture.peak } : {};
  for (const { field, accuracy } of [...highs, ...lows]) {
    const { quantity } = FIELDS[field];
    scales[quantity] = Math.max(scales[quantity] ?? 0, accuracy.scale);
  }
  const tables = [
    ...(highs.length > 0 ? [extremesTable(answer, highs, lows, system)] : []),
    ...valueTables(answer, scales, system, hasMembraneForces(answer.model)),
    ...reactionTables(answer, system),
  ];
  const link = await shareLink({ ...answer.model, name }).catch(() => null);
  return { answer, system, pictures, tables, link };
}
