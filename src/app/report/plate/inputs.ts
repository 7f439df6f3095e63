/** Every field of a plate's model, in tables. */

import { supportName } from '../../../engine/analyses/static/reactions';
import { withHolds } from '../../../engine/defaults/holds';
import { THEORY_NAMES } from '../../../engine/defaults/theory';
import { edgeCondition } from '../../../engine/mechanics/edge-conditions';
import { curveLength, loopCurves } from '../../../geometry/loops';
import { factorsOf, kindOf } from '../../../model/combinations';
import type { ItemType } from '../../../model/items';
import { ITEMS, typeOf } from '../../../model/items';
import { caseOf, loadCases } from '../../../model/load-cases';
import { toDigits } from '../../../model/rounding';
import type { EdgeProperties, InPlaneSupport, Load, Loop, Model, Point, Support } from '../../../model/types';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { edgeName } from '../../edits/loops';
import { SUPPORTS } from '../../edits/supports';
import { findEdge } from '../../placed/edge-ids';
import { ITEM_TYPES, VIEWS } from '../../placed/table';
import type { TextTable } from '../content';
import { analysisTable, filled, withDefaults } from '../run-inputs';
import { numbered, type Row, type Words, write } from '../words';
import { sectionTables } from './sections';
import { plateWords } from './terms';

const LENGTH_DIGITS = 6;

const IN_PLANE: Record<InPlaneSupport, string> = {
  fixed: 'fixed',
  normal: 'held across',
  tangential: 'held along',
  free: 'free',
};

/** Sets the order of the columns where supports are of several types. */
const PLACES_FIRST = { at: undefined, from: undefined, to: undefined };

function holdFields({ support = 'free', inPlane, id }: EdgeProperties): object {
  const named = typeof support === 'string';
  return {
    support: SUPPORTS[named ? support : 'spring'].label.toLowerCase(),
    ...(!named && support),
    inPlane: IN_PLANE[edgeCondition({ support, inPlane }).inPlane],
    id,
  };
}

function edgeRows(loop: Loop, hole: number, { system }: Words): Row[] {
  const { size } = displayUnit('length', system);
  const lengths = loopCurves(loop).map((curve) => size * toDigits(curveLength(curve) / size, LENGTH_DIGITS));
  if (loop.type !== 'path') {
    const { support, inPlane, id, ...shape } = loop;
    const length = lengths.reduce((sum, part) => sum + part);
    return [
      [hole ? `Hole ${hole}` : 'Outline', { from: undefined, to: undefined, shape, length, ...holdFields(loop) }],
    ];
  }
  return loop.edges.map((edge, index, edges) => {
    const { from, curve, support, inPlane, id, ...rest } = edge;
    const to = edges[(index + 1) % edges.length].from;
    return [
      hole ? `Hole ${hole}, edge ${index + 1}` : `Edge ${index + 1}`,
      { from, to, shape: curve ?? 'straight', length: lengths[index], ...holdFields(edge), ...rest },
    ];
  });
}

/** The supports, and the tables that their types add. */
function supportTables(model: Model, words: Words): TextTable[] {
  const rows = (fields: (support: Support, type: ItemType) => object | false | undefined): Row[] =>
    (model.supports ?? []).flatMap((support, index): Row[] => {
      const own = fields(support, typeOf('support', support));
      return own ? [[supportName(support, index), own]] : [];
    });
  const all = rows((support, type) => ({
    ...PLACES_FIRST,
    ...(VIEWS[type].reported?.(support, model) ?? withDefaults(ITEMS[type], support)),
  }));
  const added = ITEM_TYPES.flatMap((own) =>
    (VIEWS[own].tables ?? []).map(({ title, note, row }) =>
      words.table(
        title,
        'support',
        rows((support, type) => type === own && row(support, model)),
        note,
      ),
    ),
  );
  return [words.table('Supports', 'support', all), ...added];
}

function loadRow(load: Load, model: Model, words: Words, hasCases: boolean): Row {
  const placed: Load & { at?: Point; from?: Point; to?: Point; over?: Loop; edge?: string } = load;
  const { type, case: own, time, at, from, to, over, edge, ...sizes } = placed;
  let place = words.fields({ at, from, to }).replace('; ', ' ') || 'the whole plate';
  if (over) place = words.describe(over);
  if (edge !== undefined) {
    const found = findEdge(model, edge);
    place = `${found ? edgeName(model, found) : 'Edge'}, with id ${edge}`;
  }
  const declared = ITEMS[typeOf('load', load)];
  const value = words.fields(withDefaults(declared, sizes), type);
  return [declared.name, { value, where: place, case: hasCases ? caseOf(load) : own, time }];
}

function factorSum(factors: Record<string, number>): string {
  return Object.entries(factors)
    .map(([name, factor]) => `${write(factor)} × ${name}`)
    .join(' + ');
}

/** `amounts` are rows that follow from the inputs, such as the mass. */
export function inputTables(model: Model, system: UnitSystem, amounts: string[][] = []): TextTable[] {
  const {
    outline,
    holes = [],
    section,
    regions,
    foundation,
    surface,
    supports,
    masses,
    ...more
  } = withHolds(model).model;
  const { loads = [], combinations = [], caseKinds, prestress = {}, probes, theory, ...others } = more;
  const words = plateWords(system);
  const [own, ...parts] = sectionTables(model, words);
  const hasCases = loadCases(model).length > 0;
  const edges = [outline, ...holes].flatMap((loop, hole) => edgeRows(loop, hole, words));
  const loadRows = loads.map((load) => loadRow(load, model, words, hasCases));
  const sums = combinations.map(
    ({ name, factors, rule, ...rest }): Row => [
      name,
      { sum: factorSum(factorsOf(model, { factors, rule })), rule, ...rest },
    ],
  );
  const ruled = caseKinds || combinations.some(({ rule }) => rule);
  const kinds = (ruled ? loadCases(model) : []).map((name): Row => [name, { kind: kindOf(model, name) }]);
  const run = { theory: theory && theory !== 'auto' ? THEORY_NAMES[theory] : 'automatic', probes, ...others };
  return filled([
    words.table('Edges', 'edge', edges),
    { ...own, rows: [...own.rows, ...amounts] },
    ...parts,
    ...supportTables(model, words),
    words.table('Point masses', 'mass', numbered('', masses)),
    words.table('Loads', 'load', loadRows),
    { title: 'Prestress', head: [], rows: words.list(prestress) },
    words.table('Load cases', 'case', kinds),
    words.table('Combinations', 'combination', sums),
    analysisTable(model, run, words),
  ]);
}
