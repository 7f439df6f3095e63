import { memoise } from '../../../numerics/memoise';
import { triangleModes } from '../../../numerics/polynomials';
import { edgeLayerWidth } from '../../mechanics/section';
import { type Problem, solves } from '../../problem/problem';
import { functionCount } from '../element/field-table';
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
  if (!values.some(({ index }) => index === firstVertex)) return values;
  const atVertices = [0, 0, 0];
  const others = values.filter(({ index, weight }) => {
    if (index > firstVertex + 2) return true;
    atVertices[index - firstVertex] = weight;
    return false;
  });
  for (let j = 1; j < 3; j++)
    if (atVertices[j] !== atVertices[0]) others.push({ index: firstVertex + j, weight: atVertices[j] - atVertices[0] });
  return others;
}

/** The unknowns that the functions are tied to, and for each the functions that it moves. */
function findTies(table: FunctionTable, functions: Int32Array): [number[], Weighted[][]] {
  const tied: number[] = [];
  const moved: Weighted[][] = [];
  for (let local = 0; local < functions.length && table.ties.size > 0; local++) {
    const f = functions[local];
    // Only a vertex can have both an unknown of its own and a tie.
    const terms = f >= 0 && (local < 3 || table.isHeld(f)) ? table.ties.get(f) : undefined;
    if (!terms) continue;
    for (const { index, weight } of terms) {
      if (!tied.includes(index)) moved[tied.push(index) - 1] = [];
      moved[tied.indexOf(index)].push({ index: local, weight });
    }
  }
  return [tied, moved];
}

/** The layouts' unknowns are cut from arrays this long, since a typed array of its own is slow to make and to free. */
const POOL = 16384;

function layOut(table: FunctionTable, { elements }: FineMesh): Layout[] {
  const ofDegree = memoise((degree: number) => {
    const firsts = { w: -1, u: -1, v: -1, shear: -1, rotation: -1 };
    for (const [k, field] of table.fields.entries()) firsts[field] = functionCount(table.fields.slice(0, k), degree);
    return { firsts, functions: new Int32Array(functionCount(table.fields, degree)) };
  });
  const none: number[] = [];
  let [pool, used] = [new Int32Array(0), 0];
  return elements.map(({ degree }, element): Layout => {
    const { firsts, functions } = ofDegree(degree);
    table.ofElement(element, functions);
    const [tied, moved] = findTies(table, functions);
    const [first, size] = [tied.length, tied.length + functions.length];
    if (used + size > pool.length) [pool, used] = [new Int32Array(Math.max(size, POOL)), 0];
    const unknowns = pool.subarray(used, used + size);
    used += size;
    for (let local = 0; local < functions.length; local++) {
      const unknown = functions[local] < 0 ? -1 : table.unknownOf[functions[local]];
      const extra = first > 0 && unknown >= 0 ? tied.indexOf(unknown) : -1;
      if (extra >= 0) moved[extra].push({ index: local, weight: 1 });
      unknowns[first + local] = extra >= 0 ? -1 : unknown;
    }
    const extras = moved.map((values, extra): Extra => {
      unknowns[extra] = table.placeOf(tied[extra]);
      for (const term of values) term.index += first;
      return { values, slopes: withoutConstant(values, first) };
    });
    const at = (column: number): number => (column < 0 ? -1 : first + column);
    const { w, u, v, shear, rotation } = firsts;
    return {
      w: at(w),
      u: at(u),
      v: at(v),
      shear: at(shear),
      rotation: at(rotation),
      unknowns,
      extras,
      size,
      sliding: none,
      bending: none,
    };
  });
}

/** Only the unknowns from `shared` up to `size` may slide. */
function markSliding(mesh: FineMesh, views: ElementView[], layouts: Layout[], shared: number, size: number): void {
  const deflectionColumns = ({ w, extras }: Layout, element: number): number[] => {
    const end = w + triangleModes(mesh.elements[element].degree);
    const columns: number[] = [];
    for (let column = 0; column < end; column++)
      if (column >= w || extras[column].slopes.some(({ index }) => index < end)) columns.push(column);
    return columns;
  };
  const slides = new Uint8Array(size);
  mesh.elements.forEach(({ jacobian, edges }, element) => {
    const longest = Math.max(mesh.edges[edges[0]].length, mesh.edges[edges[1]].length, mesh.edges[edges[2]].length);
    const thickness = Math.abs(determinant(jacobian)) / longest;
    if (thickness >= SLIDING_THICKNESS * edgeLayerWidth(views[element].sites[0].section)) return;
    for (const column of deflectionColumns(layouts[element], element)) {
      const unknown = layouts[element].unknowns[column];
      if (unknown >= shared && unknown < size) slides[unknown] = 1;
    }
  });
  if (!slides.includes(1)) return;
  layouts.forEach((layout, element) => {
    const slid = (column: number): boolean => layout.unknowns[column] >= 0 && slides[layout.unknowns[column]] === 1;
    const columns = deflectionColumns(layout, element);
    if (!columns.some(slid)) return;
    layout.sliding = columns.filter(slid);
    layout.bending = columns.filter((column) => !slid(column));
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
  const layouts = layOut(table, mesh);
  if (solves(problem, 'shear')) markSliding(mesh, views, layouts, shared, table.size);
  return { size: table.size, table, layouts, ...supports };
}
