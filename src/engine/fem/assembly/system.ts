/** The stiffness of one pass. Its matrices live on the heap until the pass ends. */
import { addScaled, combine, gram, multiply, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { applyMatrix, type ElementMatrix, type ElementPattern } from '../../../numerics/sparse';
import { collectSprings, elasticSupportMatrix, type Spring } from '../../physics/springs';
import type { PlateZone, Problem } from '../../problem/problem';
import { gather } from '../element/layout';
import { type ElementStrains, elementStrains } from '../element/strains';
import { type ElementView, viewElement } from '../element/view';
import type { FineMesh } from '../mesh/fine-mesh';
import { buildSpace, type Space } from '../space/space';

/** A mesh with its unknowns. */
export interface Elements {
  problem: Problem;
  mesh: FineMesh;
  zones: PlateZone[];
  views: ElementView[];
  space: Space;
  pattern: ElementPattern;
}

export interface System extends Elements {
  strains: ElementStrains[];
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
  return { size, start, unknowns };
}

export function layOutElements(problem: Problem, mesh: FineMesh): Elements {
  const coarseZones = mesh.plan.topology.triangles.map(({ areas }) => problem.zone(areas));
  const zones = mesh.elements.map(({ triangle }) => coarseZones[triangle]);
  const views = mesh.elements.map((element, e) => viewElement(problem, element, zones[e].section));
  const space = buildSpace(problem, mesh, views);
  return { problem, mesh, zones, views, space, pattern: patternOf(space) };
}

function addMatrices(a: ElementMatrix, b: ElementMatrix): ElementMatrix {
  const [blocks, orders] = [a.blocks.slice(), a.orders.slice()];
  for (let e = 0; e < blocks.length; e++) {
    const [large, small] = a.orders[e] >= b.orders[e] ? [a, b] : [b, a];
    const order = small.orders[e];
    [blocks[e], orders[e]] = [large.blocks[e], large.orders[e]];
    for (let row = 0; row < order; row++)
      addScaled(order, 1, small.blocks[e] + row * order, blocks[e] + row * orders[e]);
  }
  return { pattern: a.pattern, blocks, orders };
}

/** Uses up `geometric`, whose blocks become a part of the system's. */
export function assemble(elements: Elements, anchors: Spring[], geometric: ElementMatrix | null = null): System {
  const { problem, views, zones, space, pattern } = elements;
  const springs = [...anchors, ...(problem.planeOnly ? [] : collectSprings(elements))];
  const elastic = elasticSupportMatrix(elements, springs);
  const supports = geometric ? addMatrices(elastic, geometric) : elastic;
  const strains = views.map((view, e) =>
    elementStrains(view, space.layouts[e], problem.planeOnly || zones[e].heads.length > 0),
  );
  const blocks = Int32Array.from(strains, ({ address, stride: size, rows }, e) => {
    const block = heap.alloc(size * size);
    const order = supports.orders[e];
    if (order > 0) combine(order, order, [supports.blocks[e]], [1], order, block, size);
    gram(size, rows.count, 1, address, size, block, size);
    return block;
  });
  const orders = Int32Array.from(space.layouts, ({ size }) => size);
  return { ...elements, strains, springs, supports, stiffness: { pattern, blocks, orders } };
}

/** Calls `visit` with the gathered values x and the strains Sx of each element, or each chosen one; a column for each vector. */
export function visitStrains(
  { space, strains }: System,
  vectors: Float64Array[],
  visit: (element: number, values: number, strain: number) => void,
  chosen?: (element: number) => boolean,
): void {
  const count = vectors.length;
  const mark = heap.mark();
  for (let e = 0; e < strains.length; e++) {
    if (chosen && !chosen(e)) continue;
    const { address, stride, rows } = strains[e];
    const values = heap.allocRaw(stride * count);
    const strain = heap.alloc(rows.count * count);
    gather(space.layouts[e], vectors, values);
    multiply(rows.count, count, stride, 1, address, stride, values, count, strain, count);
    visit(e, values, strain);
    heap.release(mark);
  }
}

/** Kx as Sᵀ(Sx), which keeps the digits that forming K loses. */
export function applyStiffness(system: System, vectors: Float64Array[]): Float64Array[] {
  const count = vectors.length;
  const sprung = system.supports.orders.some((order) => order > 0);
  const products = vectors.map((vector) =>
    sprung ? applyMatrix(system.supports, vector) : new Float64Array(vector.length),
  );
  visitStrains(system, vectors, (e, _, strain) => {
    const { address, stride, rows } = system.strains[e];
    const forces = heap.alloc(stride * count);
    multiplyTransposedLeft(stride, count, rows.count, 1, address, stride, strain, count, forces, count);
    const { unknowns } = system.space.layouts[e];
    const { f64 } = heap;
    for (let column = 0; column < stride; column++) {
      const unknown = unknowns[column];
      if (unknown >= 0) for (let k = 0; k < count; k++) products[k][unknown] += f64[forces + column * count + k];
    }
  });
  return products;
}

/** XᵀKX as the Gram matrix of the strains. */
export function projectStiffness(system: System, vectors: Float64Array[]): Float64Array {
  const count = vectors.length;
  return heap.scope(() => {
    const projected = heap.alloc(count * count);
    visitStrains(system, vectors, (e, values, strain) => {
      gram(count, system.strains[e].rows.count, 1, strain, count, projected, count);
      const order = system.supports.orders[e];
      if (order === 0) return;
      const forces = heap.alloc(order * count);
      multiply(order, count, order, 1, system.supports.blocks[e], order, values, count, forces, count);
      multiplyTransposedLeft(count, count, order, 1, values, count, forces, count, projected, count);
    });
    return heap.f64.slice(projected, projected + count * count);
  });
}
