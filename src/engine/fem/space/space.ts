import { triangleModes } from '../../../numerics/polynomials';
import { edgeLayerWidth } from '../../mechanics/section';
import type { Problem } from '../../problem/problem';
import type { Extra, Layout, Term } from '../element/layout';
import type { ElementView } from '../element/view';
import type { FineMesh } from '../mesh/fine-mesh';
import { determinant } from '../mesh/shape';
import { tieClusters } from './clusters';
import { type DiscShares, type DiscSupport, reserveDisc, shareDiscs, tieDisc } from './discs';
import { FunctionTable } from './functions';
import { findBodies, type RigidBody, tieBody } from './heads';
import { holdInPlane } from './in-plane';

export interface Space {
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
    if (rotation === Infinity) table.hold(table.rotation(edge));
    if (tilt) table.hold(table.edgeShear(edge));
  });
}

function withoutConstant(values: Term[], firstVertex: number): Term[] {
  const weightOf = (index: number): number => values.find((term) => term.index === index)?.weight ?? 0;
  const constant = weightOf(firstVertex);
  if (constant === 0) return values;
  const others = values.filter(({ index }) => index < firstVertex || index > firstVertex + 2);
  const vertices = [firstVertex + 1, firstVertex + 2].map((index) => ({ index, weight: weightOf(index) - constant }));
  return [...vertices, ...others].filter(({ weight }) => weight !== 0);
}

/** The unknowns that the functions are tied to, each with the functions that it moves. */
function tiedUnknowns(table: FunctionTable, functions: Int32Array): Map<number, Term[]> | null {
  let tied: Map<number, Term[]> | null = null;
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
  const w = tied?.size ?? 0;
  const unknowns = tied ? new Int32Array(w + functions.length) : functions;
  for (let local = 0; local < functions.length; local++) {
    const unknown = functions[local] < 0 ? -1 : table.unknownOf[functions[local]];
    const shared = tied?.get(unknown)?.push({ index: local, weight: 1 });
    unknowns[w + local] = shared ? -1 : unknown;
  }
  const extras: Extra[] = [];
  tied?.forEach((terms, unknown) => {
    unknowns[extras.length] = unknown;
    const values = terms.map(({ index, weight }) => ({ index: w + index, weight }));
    extras.push({ values, slopes: withoutConstant(values, w) });
  });
  const scalars = triangleModes(degree);
  const u = table.membrane ? w + scalars : -1;
  const v = table.membrane ? u + scalars : -1;
  const shear = table.mindlin ? w + (table.membrane ? 3 : 1) * scalars : -1;
  return {
    unknowns,
    extras,
    w,
    u,
    v,
    shear,
    rotation: unknowns.length - 3 * degree,
    size: unknowns.length,
    sliding: [],
    bending: [],
  };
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

export function buildSpace(problem: Problem, mesh: FineMesh, views: ElementView[]): Space {
  const table = new FunctionTable(mesh, problem.mindlin, problem.membrane);
  if (problem.membrane) holdInPlane(problem, mesh, table);
  if (problem.planeOnly) {
    table.holdBending();
    table.numberTheRest();
    const layouts = mesh.elements.map(({ degree }, element) => layOut(table, element, degree));
    return {
      size: table.size,
      table,
      layouts,
      bodies: [],
      discs: new Map(),
      discSupports: new Map(),
      idleNodes: new Set(),
    };
  }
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

  const shared = table.size;
  table.numberTheRest();
  tieClusters(mesh, table, problem.domain.frame.size);
  for (const disc of discSupports.values()) tieDisc(disc, mesh, table);
  const layouts = mesh.elements.map(({ degree }, element) => layOut(table, element, degree));
  if (problem.mindlin) markSliding(mesh, views, layouts, (unknown) => unknown >= shared);
  return { size: table.size, table, layouts, bodies, discs, discSupports, idleNodes };
}
