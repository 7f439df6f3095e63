/** Elastic supports: each spring stores ½ k ℓ(x)² for some measure ℓ of one element, and a foundation ½∫ k w² + G |∇w|². */

import { group } from 'd3-array';
import { part, rowAt } from '../../numerics/block';
import { addScaled } from '../../numerics/dense';
import { heap } from '../../numerics/heap';
import type { ElementMatrix } from '../../numerics/sparse';
import { elementMatrices } from '../fem/assembly/element-matrices';
import { gramMatrix } from '../fem/assembly/gram-blocks';
import type { Elements, Functional, Spring, System } from '../fem/assembly/system';
import { sampleEdge } from '../fem/element/edge-samples';
import { fillExtras } from '../fem/element/layout';
import { edgeVelocity } from '../fem/element/lifting';
import { covariant, makeSite, sampleCount, writeOperator } from '../fem/element/view';
import type { Kink } from '../problem/kinks';
import { fromModel, solves } from '../problem/problem';

export function deflectionAtNode({ mesh, space }: Elements, node: number): Functional {
  const element = mesh.elements.findIndex(
    ({ nodes }) => nodes[0].id === node || nodes[1].id === node || nodes[2].id === node,
  );
  const vertex = mesh.elements[element].nodes.findIndex(({ id }) => id === node);
  return { element, column: space.layouts[element].w + vertex, weights: [1] };
}

/** The deflection at a column's centre and the two slopes of its head. */
export function headMeasures({ problem, mesh, space, views }: Elements, element: number, column: number): Functional[] {
  const { origin, jacobian } = mesh.elements[element];
  const { xiX, xiY, etaX, etaY } = makeSite(0, 0, jacobian, 1, views[element].sites[0].section);
  const [dx, dy] = fromModel(problem, problem.supports[column].ends[0]).map((value, axis) => value - origin[axis]);
  const [xi, eta] = [xiX * dx + xiY * dy, etaX * dx + etaY * dy];
  return [
    [1 - xi - eta, xi, eta],
    [-xiX - etaX, xiX, etaX],
    [-xiY - etaY, xiY, etaY],
  ].map((weights) => ({ element, column: space.layouts[element].w, weights }));
}

const elastic = (stiffness: number): boolean => stiffness > 0 && stiffness < Infinity;

function edgeSprings({ problem, mesh, space }: Elements, springs: Spring[]): void {
  for (const edge of mesh.edges) {
    if (edge.segment < 0) continue;
    const { translation, rotation, walls } = problem.segments[edge.segment];
    if (!elastic(translation) && !elastic(rotation)) continue;
    const { element, side } = edge;
    const layout = space.layouts[element];
    const shares = elastic(translation) ? walls.map((wall) => [wall, problem.supports[wall].stiffness]) : [];
    if (elastic(translation))
      shares.push([-1, Math.max(0, translation - shares.reduce((sum, [, stiffness]) => sum + stiffness, 0))]);
    for (const { length, values, rotations } of sampleEdge(mesh, edge)) {
      for (const [support, stiffness] of shares)
        springs.push({ element, column: layout.w, weights: values, stiffness: stiffness * length, support });
      const column = layout.rotation + side * rotations.length;
      if (elastic(rotation))
        springs.push({ element, column, weights: rotations, stiffness: rotation * length, support: -1 });
    }
  }
}

function collectSprings(elements: Elements): Spring[] {
  const { problem, space } = elements;
  const { supports } = problem;
  const springs: Spring[] = [];
  edgeSprings(elements, springs);
  for (const { index, node, stiffness } of problem.pointSupports) {
    const disc = space.discSupports.get(node);
    if (!elastic(stiffness) || disc?.mean === -1) continue;
    const measure = disc
      ? { element: disc.pivot, column: space.layouts[disc.pivot].unknowns.indexOf(disc.mean), weights: [1] }
      : deflectionAtNode(elements, node);
    springs.push({ ...measure, stiffness, support: index });
  }
  for (const { columns, gauge } of space.bodies) {
    for (const index of columns) {
      headMeasures(elements, gauge, index).forEach((measure, k) => {
        const stiffness = k === 0 ? supports[index].stiffness : supports[index].bending;
        if (elastic(stiffness)) springs.push({ ...measure, stiffness, support: k === 0 ? index : -1 });
      });
    }
  }
  return springs;
}

/** Shares each kink's stiffness among the mean rotations across the edges at its node, as each shows the slope. */
export function kinkSprings({ mesh, space }: Elements, kinks: Kink[]): Spring[] {
  return kinks.flatMap(({ node, direction, stiffness }) => {
    const edges = mesh.edges.filter(({ from, to }) => from === node || to === node);
    const squares = edges.map(({ element, side, length }) => {
      const [x, y] = edgeVelocity(mesh.elements[element].jacobian, side);
      return ((x * direction[1] - y * direction[0]) / length) ** 2;
    });
    const total = squares.reduce((sum, square) => sum + square * square, 0);
    return edges.map(({ element, side }, i) => ({
      element,
      column: space.layouts[element].rotation + side * mesh.elements[element].degree,
      weights: [1],
      stiffness: (stiffness * squares[i]) / total,
      support: -1,
    }));
  });
}

function elasticSupportMatrix(elements: Elements, springs: Spring[]): ElementMatrix {
  const byElement = group(springs, ({ element }) => element);
  return gramMatrix(elements, (e) => {
    const { winkler = 0, pasternak = 0 } = elements.zones[e].foundation;
    const own = byElement.get(e) ?? [];
    if (own.length === 0 && !winkler && !pasternak) return null;
    const [view, layout] = [elements.views[e], elements.space.layouts[e]];
    const { value, gradient } = view.reference;
    const samples = sampleCount(view);
    const rows = own.length + (winkler ? samples : 0) + (pasternak ? 2 * samples : 0);
    return {
      order: Math.max(layout.w + value.functions, ...own.map(({ column, weights }) => column + weights.length)),
      rows,
      write(out) {
        own.forEach(({ column, weights, stiffness }, row) => {
          heap.f64.set(
            Array.from(weights, (weight) => weight * Math.sqrt(stiffness)),
            rowAt(out, row) + column,
          );
        });
        const shearing = Math.sqrt(pasternak);
        if (winkler) writeOperator(view, value, 1, () => [Math.sqrt(winkler)], part(out, own.length, layout.w));
        if (pasternak)
          writeOperator(
            view,
            gradient,
            2,
            (site) => covariant(site, [shearing, 0, 0, shearing]),
            part(out, rows - 2 * samples, layout.w),
          );
        fillExtras(layout, out, 'values');
      },
    };
  });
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

/** The plate on its elastic supports and `anchors`. It uses up `geometric`, whose blocks become a part of the system's. */
export function assemble(elements: Elements, anchors: Spring[], geometric: ElementMatrix | null = null): System {
  const springs = [...anchors, ...(solves(elements.problem, 'w') ? collectSprings(elements) : [])];
  const sprung = elasticSupportMatrix(elements, springs);
  const supports = geometric ? addMatrices(sprung, geometric) : sprung;
  return { ...elements, ...elementMatrices(elements, supports), springs, supports };
}
