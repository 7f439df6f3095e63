/** The stiffness of one pass. Its matrices live on the heap until the pass ends. */
import { allocate, type Block, part, read, rowAt } from '../../../numerics/block';
import { gram, multiply, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { blockOf, type ElementMatrix, type ElementPattern } from '../../../numerics/sparse';
import type { PlateZone, Problem } from '../../problem/problem';
import { kinematicsOf, viewElement } from '../element/kinematics';
import { gather } from '../element/layout';
import type { ElementStrains } from '../element/strains';
import type { ElementView } from '../element/view';
import type { FineMesh } from '../mesh/fine-mesh';
import { buildSpace, type ImposedMotion, type Space } from '../space/space';
import { findTwins } from './twins';

/** A mesh with its unknowns. */
export interface Elements {
  problem: Problem;
  mesh: FineMesh;
  zones: PlateZone[];
  views: ElementView[];
  space: Space;
  pattern: ElementPattern;
  /** For each element, the one whose matrices it shares. */
  twins: Int32Array;
}

/** A linear measure of one element: weights on the columns of its layout from `column` on. */
export interface Functional {
  element: number;
  column: number;
  weights: ArrayLike<number>;
}

export interface Spring extends Functional {
  stiffness: number;
  /** The support of the model whose force it adds to, or −1. */
  support: number;
}

export interface System extends Elements {
  /** Those that are not kept are made on top of the heap, for the caller to release. */
  strains(element: number): ElementStrains;
  springs: Spring[];
  /** The part of the stiffness that springs, foundations and the membrane state give. */
  supports: ElementMatrix;
  stiffness: ElementMatrix;
}

function patternOf({ size, layouts }: Space): ElementPattern {
  const start = new Int32Array(layouts.length + 1);
  for (let e = 0; e < layouts.length; e++) start[e + 1] = start[e] + layouts[e].size;
  const unknowns = new Int32Array(start[layouts.length]);
  for (let e = 0; e < layouts.length; e++) unknowns.set(layouts[e].unknowns, start[e]);
  // An imposed motion is not solved for.
  for (let k = 0; k < unknowns.length; k++) if (unknowns[k] >= size) unknowns[k] = -1;
  return { size, start, unknowns };
}

export function layOutElements(problem: Problem, mesh: FineMesh, imposed: ImposedMotion[] = []): Elements {
  const coarseZones = mesh.plan.topology.triangles.map(({ areas }) => problem.zone(areas));
  const zones = mesh.elements.map(({ triangle }) => coarseZones[triangle]);
  const views = mesh.elements.map((element, e) => viewElement(problem, element, zones[e].section));
  const space = buildSpace(problem, mesh, views, imposed);
  const twins = kinematicsOf(problem).uniform
    ? findTwins(mesh.elements, space.layouts, zones)
    : Int32Array.from(views.keys());
  // A large mesh would otherwise hold hundreds of thousands of equal lists.
  space.layouts.forEach((layout, e) => {
    const { extras, sliding, bending } = space.layouts[twins[e]];
    layout.extras = extras;
    layout.sliding = sliding;
    layout.bending = bending;
  });
  return { problem, mesh, zones, views, space, pattern: patternOf(space), twins };
}

export type StrainVisitor = (element: number, values: Block, strain: Block, strains: ElementStrains) => void;

/** Calls `visit` with the gathered values x, the strains Sx and S of each element, or each chosen one; a column for each vector. */
export function visitStrains(
  { space, strains }: System,
  vectors: Float64Array[],
  visit: StrainVisitor,
  chosen?: (element: number) => boolean,
): void {
  const mark = heap.mark();
  for (let e = 0; e < space.layouts.length; e++) {
    if (chosen && !chosen(e)) continue;
    const values = gather(space.layouts[e], vectors);
    const own = strains(e);
    visit(e, values, multiply(own.matrix, values), own);
    heap.release(mark);
  }
}

/** Kx as Sᵀ(Sx), which keeps the digits that forming K loses. Each product is as long as its vector. */
export function applyStiffness(system: System, vectors: Float64Array[]): Float64Array[] {
  const products = vectors.map(({ length }) => new Float64Array(length));
  visitStrains(system, vectors, (e, values, strain, { matrix }) => {
    const forces = multiplyTransposedLeft(matrix, strain);
    const order = system.supports.orders[e];
    if (order > 0) multiply(blockOf(system.supports, e), part(values, 0, 0, order), part(forces, 0, 0, order));
    const { unknowns } = system.space.layouts[e];
    const { f64 } = heap;
    for (let column = 0; column < unknowns.length; column++) {
      const unknown = unknowns[column];
      if (unknown >= 0)
        for (let k = 0; k < products.length; k++) products[k][unknown] += f64[rowAt(forces, column) + k];
    }
  });
  return products;
}

/** XᵀKX as the Gram matrix of the strains. */
export function projectStiffness(system: System, vectors: Float64Array[]): Float64Array {
  return heap.scope(() => {
    const projected = allocate(vectors.length, vectors.length);
    visitStrains(system, vectors, (e, values, strain) => {
      gram(strain, projected);
      const held = part(values, 0, 0, system.supports.orders[e]);
      if (held.rows > 0) multiplyTransposedLeft(held, multiply(blockOf(system.supports, e), held), projected);
    });
    return read(projected);
  });
}
