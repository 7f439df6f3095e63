/** Every field of a plate's model, in tables. */

import { withHolds } from '../../../engine/defaults/holds';
import { THEORY_NAMES } from '../../../engine/defaults/theory';
import { dropSection } from '../../../engine/intent/drops';
import { springsOf } from '../../../engine/intent/storey';
import { edgeCondition } from '../../../engine/mechanics/edge-conditions';
import { curveLength, loopCurves } from '../../../geometry/loops';
import { factorsOf, kindOf } from '../../../model/combinations';
import { caseOf, loadCases } from '../../../model/load-cases';
import type {
  ColumnSupport,
  EdgeProperties,
  InPlaneSupport,
  Load,
  Loop,
  Model,
  Point,
  Support,
} from '../../../model/types';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { edgeName } from '../../edits/loops';
import { SUPPORTS } from '../../edits/supports';
import { thicknessOf } from '../../panels/sections/convert';
import { findEdge } from '../../placed/edge-ids';
import { ITEM_NAMES, typeOf } from '../../placed/items';
import type { TextTable } from '../content';
import { analysisTable, filled, STANDARD_GRAVITY } from '../run-inputs';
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

/** As on the sketch. */
export const supportMark = (index: number): string => `S${index + 1}`;

export function supportName(support: Support, index: number): string {
  return `${supportMark(index)} ${ITEM_NAMES[typeOf('support', support)].toLowerCase()}`;
}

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
  const lengths = loopCurves(loop).map(
    (curve) => size * Number((curveLength(curve) / size).toPrecision(LENGTH_DIGITS)),
  );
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

function supportRow(support: Support, index: number, { section }: Model): Row {
  const name = supportName(support, index);
  if (support.type !== 'column')
    return [name, { ...PLACES_FIRST, ...support, stiffness: support.stiffness ?? 'fixed' }];
  const { axial, bending = 0 } = springsOf(support, section);
  return [name, { ...PLACES_FIRST, ...support, storey: undefined, drop: undefined, axial, bending }];
}

/** What the springs of columns come from, and their drop panels. */
function columnTables(model: Model, words: Words): TextTable[] {
  const rows = (fields: (column: ColumnSupport) => object | undefined): Row[] =>
    (model.supports ?? []).flatMap((support, index): Row[] => {
      const own = support.type === 'column' && fields(support);
      return own ? [[supportName(support, index), own]] : [];
    });
  const storeys = rows(({ storey }) => storey && { ...storey, farEnd: storey.farEnd ?? 'fixed' });
  const drops = rows(({ at, drop }) => {
    const section = drop && dropSection(model, at, drop);
    return section && { ...drop, thickness: section.type === 'laminate' ? thicknessOf(section) : section.thickness };
  });
  return [
    words.table('Storeys', 'support', storeys, 'A column without an E is of the plate’s material.'),
    words.table('Drop panels', 'support', drops, 'Each is centred on its column, and made as the slab is there.'),
  ];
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
  const value = words.fields(type === 'self-weight' ? { gravity: STANDARD_GRAVITY, ...sizes } : sizes, type);
  return [ITEM_NAMES[typeOf('load', load)], { value, where: place, case: hasCases ? caseOf(load) : own, time }];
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
    supports = [],
    masses,
    ...more
  } = withHolds(model).model;
  const { loads = [], combinations = [], caseKinds, prestress = {}, probes = [], theory, ...others } = more;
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
  const places = probes.map((at, index) => `P${index + 1}\u00a0${words.fields({ at })}`).join('; ');
  const run = {
    theory: theory && theory !== 'auto' ? THEORY_NAMES[theory] : 'automatic',
    probes: places || undefined,
    ...others,
  };
  return filled([
    words.table('Edges', 'edge', edges),
    { ...own, rows: [...own.rows, ...amounts] },
    ...parts,
    words.table(
      'Supports',
      'support',
      supports.map((support, index) => supportRow(support, index, model)),
    ),
    ...columnTables(model, words),
    words.table('Point masses', 'mass', numbered('', masses)),
    words.table('Loads', 'load', loadRows),
    { title: 'Prestress', head: [], rows: words.list(prestress) },
    words.table('Load cases', 'case', kinds),
    words.table('Combinations', 'combination', sums),
    analysisTable(model, run, words),
  ]);
}
