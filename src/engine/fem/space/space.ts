import { triangleModes } from '../../../numerics/polynomials';
import { edgeLayerWidth } from '../../mechanics/section';
import { type Problem, solves } from '../../problem/problem';
import { ALL_FIELDS, functionCount } from '../element/field-table';
import type { Extra, Layout, Weighted } from '../element/layout';
import type { ElementView } from '../element/view';
import type { FineMesh } from '../mesh/fine-mesh';
import { determinant } from '../mesh/shape';
import { tieClusters } from './clusters';
import { type DiscShares, type DiscSupport, reserveDisc, shareDiscs, tieDisc } from './discs';
import { FunctionTable } from './functions';
import { findBodies, type RigidBody, tieBody } from './heads';
import { holdInPlane } from './in-plane';

/** Gives values to functions that the supports hold or tie, as a settlement does. A solution says how much of it there is. */
export type ImposedMotion = (table: FunctionTable, bodies: RigidBody[]) => Iterable<[f: number, value: number]>;

export interface Space {
  /** The number of unknowns. */
  size: number;
  table: FunctionTable;
  layouts: Layout[];
  bodies: RigidBody[];
  /** By marked area. */
  discs: Map<number, DiscShares>;
  /** By node. A point support that has none acts on its vertex. */
  discSupports: Map<number, DiscSupport>;
  /** The nodes of point supports that an edge or a wall holds anyway. */
  idleNodes: Set<number>;
}

/** Against the edge-layer width: functions that touch a thinner element slide. */
const SLIDING_THICKNESS = 0.1;

function holdSegments(problem: Problem, mesh: FineMesh, table: FunctionTable): void {
  mesh.edges.forEach(({ segment, from, to }, edge) => {
    if (segment < 0) return;
    const { translation, rotation, tilt } = problem.segments[segment];
    if (translation === Infinity) table.hold([from, to, ...table.edge(edge)]);
    if (rotation === Infinity) table.hold(table.edge(edge, 'rotation'));
    if (tilt) table.hold(table.edge(edge, 'shear'));
  });
}

function withoutConstant(values: Weighted[], firstVertex: number): Weighted[] {
  const weightOf = (index: number): number => values.find((term) => term.index === index)?.weight ?? 0;
  const constant = weightOf(firstVertex);
  if (constant === 0) return values;
  const others = values.filter(({ index }) => index < firstVertex || index > firstVertex + 2);
  const vertices = [firstVertex + 1, firstVertex + 2].map((index) => ({ index, weight: weightOf(index) - constant }));
  return [...vertices, ...others].filter(({ weight }) => weight !== 0);
}

/** The unknowns that the functions are tied to, each with the functions that it moves. */
function tiedUnknowns(table: FunctionTable, functions: Int32Array): Map<number, Weighted[]> | null {
  let tied: Map<number, Weighted[]> | null = null;
  for (let local = 0; local < functions.length; local++) {
    const f = functions[local];
    // Only a vertex can have both an unknown of its own and a tie.
    const terms = f >= 0 && (local < 3 || table.isHeld(f)) ? table.ties.get(f) : undefined;
    if (!terms) continue;
    tied ??= new Map();
    for (const { index, weight } of terms) {
      const moved = tied.get(index) ?? [];
      moved.push({ index: local, weight });
      tied.set(index, moved);
    }
  }
  return tied;
}

function layOut(table: FunctionTable, element: number, degree: number): Layout {
  const functions = table.ofElement(element);
  const tied = table.ties.size > 0 ? tiedUnknowns(table, functions) : null;
  const first = tied?.size ?? 0;
  const unknowns = tied ? new Int32Array(first + functions.length) : functions;
  for (let local = 0; local < functions.length; local++) {
    const unknown = functions[local] < 0 ? -1 : table.unknownOf[functions[local]];
    const shared = tied?.get(unknown)?.push({ index: local, weight: 1 });
    unknowns[first + local] = shared ? -1 : unknown;
  }
  const extras: Extra[] = [];
  tied?.forEach((terms, unknown) => {
    unknowns[extras.length] = table.placeOf(unknown);
    const values = terms.map(({ index, weight }) => ({ index: first + index, weight }));
    extras.push({ values, slopes: withoutConstant(values, first) });
  });
  const layout = {
    unknowns,
    extras,
    size: unknowns.length,
    sliding: [] as number[],
    bending: [] as number[],
  } as Layout;
  let column = first;
  for (const field of ALL_FIELDS) {
    layout[field] = table.fields.includes(field) ? column : -1;
    if (layout[field] >= 0) column += functionCount([field], degree);
  }
  return layout;
}

function markSliding(
  mesh: FineMesh,
  views: ElementView[],
  layouts: Layout[],
  mayslide: (unknown: number) => boolean,
): void {
  const deflectionColumns = (layout: Layout, element: number): number[] => {
    const end = layout.w + triangleModes(mesh.elements[element].degree);
    const bends = (column: number): boolean =>
      column >= layout.w || layout.extras[column].slopes.some(({ index }) => index < end);
    return Array.from({ length: end }, (_, column) => column).filter(bends);
  };
  const sliding = new Set<number>();
  mesh.elements.forEach(({ jacobian, edges }, element) => {
    const thickness = Math.abs(determinant(jacobian)) / Math.max(...edges.map((edge) => mesh.edges[edge].length));
    if (thickness >= SLIDING_THICKNESS * edgeLayerWidth(views[element].sites[0].section)) return;
    for (const column of deflectionColumns(layouts[element], element)) sliding.add(layouts[element].unknowns[column]);
  });
  if (sliding.size === 0) return;
  layouts.forEach((layout, element) => {
    const slides = (column: number): boolean =>
      sliding.has(layout.unknowns[column]) && mayslide(layout.unknowns[column]);
    const columns = deflectionColumns(layout, element);
    layout.sliding = columns.filter(slides);
    if (layout.sliding.length > 0) layout.bending = columns.filter((column) => !slides(column));
  });
}

type Supports = Omit<Space, 'size' | 'table' | 'layouts'>;

function holdBending(problem: Problem, mesh: FineMesh, views: ElementView[], table: FunctionTable): Supports {
  holdSegments(problem, mesh, table);
  const bodies = findBodies(problem, mesh);
  const inHead = new Set(bodies.flatMap(({ elements }) => elements));
  const discs = shareDiscs(problem, mesh, views);

  const supports = problem.pointSupports;
  const idleNodes = new Set(supports.map(({ node }) => node).filter((node) => table.isHeld(node)));
  const acting = [
    ...new Map(supports.filter(({ node }) => !idleNodes.has(node)).map((action) => [action.node, action])).values(),
  ];
  const discSupports = new Map<number, DiscSupport>();
  for (const action of acting) {
    const rigid = supports.some(({ node, stiffness }) => node === action.node && stiffness === Infinity);
    const shares = discs.get(action.disc);
    const others = (): DiscShares[] =>
      acting.flatMap((other) => (other === action ? [] : (discs.get(other.disc) ?? [])));
    const disc = shares && reserveDisc(action, others(), shares, table, rigid, (element) => inHead.has(element));
    if (disc) discSupports.set(action.node, disc);
    else if (rigid) table.hold([action.node]);
  }
  for (const body of bodies) tieBody(problem, mesh, table, body);
  return { bodies, discs, discSupports, idleNodes };
}

export function buildSpace(problem: Problem, mesh: FineMesh, views: ElementView[], imposed: ImposedMotion[]): Space {
  const table = new FunctionTable(mesh, problem.fields);
  if (solves(problem, 'u')) holdInPlane(problem, mesh, table);
  const supports: Supports = solves(problem, 'w')
    ? holdBending(problem, mesh, views, table)
    : { bodies: [], discs: new Map(), discSupports: new Map(), idleNodes: new Set() };
  for (const [motion, values] of imposed.entries())
    for (const [f, value] of values(table, supports.bodies)) table.impose(f, motion, value);

  const shared = table.size;
  table.numberTheRest();
  if (solves(problem, 'w')) tieClusters(mesh, table, problem.domain.frame.size);
  for (const disc of supports.discSupports.values()) tieDisc(disc, mesh, table);
  const layouts = mesh.elements.map(({ degree }, element) => layOut(table, element, degree));
  if (solves(problem, 'shear'))
    markSliding(mesh, views, layouts, (unknown) => unknown >= shared && unknown < table.size);
  return { size: table.size, table, layouts, ...supports };
}
