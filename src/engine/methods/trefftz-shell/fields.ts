/**
 * A shell's fields from its unknowns. An element's stresses are best in the mean, so the resultants at its corners come
 * from planes fitted to the means around them (Zienkiewicz and Zhu 1992).
 */

import { clamp, cross, meanOf, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { lazy } from '../../../numerics/memoise';
import { addScaled, dot } from '../../../numerics/vectors';
import { type PlateState, RESULTANTS } from '../../solution';
import { planeSlopes } from '../common/plane-fit';
import type { Mesh } from '../elements/mesh-types';
import { elementStates } from '../elements/states';
import { bilinear } from './space';
import { ORDER, PER_NODE } from './strains';
import { W } from './supports';

/** The shape functions at a point of the plan, or at the border of the element if the point is outside. */
function shapesAt(corners: Point[], target: Point): number[] {
  const offsets = corners.map((corner) => minus(corner, target));
  const sum = (weights: number[]): Point => [
    weights.reduce((total, weight, k) => total + weight * offsets[k][0], 0),
    weights.reduce((total, weight, k) => total + weight * offsets[k][1], 0),
  ];
  let [xi, eta] = [0, 0];
  for (let iteration = 0, moved = 1; iteration < 20 && moved > 1e-12; iteration++) {
    const { values, byXi, byEta } = bilinear(xi, eta);
    const [miss, a, b] = [sum(values), sum(byXi), sum(byEta)];
    const next = [xi - cross(miss, b) / cross(a, b), eta - cross(a, miss) / cross(a, b)].map((t) => clamp(t, -1, 1));
    moved = Math.abs(next[0] - xi) + Math.abs(next[1] - eta);
    [xi, eta] = next;
  }
  return bilinear(xi, eta).values;
}

/** The elements that touch any of the nodes and can be reached from one without crossing a wall, load line or border. */
function patchAround({ elements, sides }: Mesh, start: number, nodes: number[]): number[] {
  const patch = [start];
  for (const element of patch) {
    for (const side of elements[element].sides) {
      for (const next of sides[side].line ? [] : sides[side].elements)
        if (!patch.includes(next) && elements[next].nodes.some((node) => nodes.includes(node))) patch.push(next);
    }
  }
  return patch;
}

/** The weights on values at the centres that give their least-squares plane at a point. */
function planeWeights(centres: Point[], at: Point): number[] {
  const [x, y] = minus(at, meanOf(centres));
  return planeSlopes(centres, 1e-6).map(([byX, byY]) => 1 / centres.length + byX * x + byY * y);
}

/** Returns a maker of states. `recoveries` are those of the elements. */
export function shellStates(mesh: Mesh, recoveries: Float64Array[]): (displacement: Float64Array) => PlateState {
  const { elements, nodes, sides } = mesh;
  const stateOf = elementStates(mesh);
  const onLines = new Set(sides.flatMap(({ from, to, line }) => (line ? [from, to] : [])));
  return (displacement) => {
    const means: Float64Array[] = [];
    const meanIn = (element: number): Float64Array => {
      if (means[element]) return means[element];
      const own = new Float64Array(ORDER);
      elements[element].nodes.forEach((node, k) => {
        own.set(displacement.subarray(PER_NODE * node, PER_NODE * (node + 1)), PER_NODE * k);
      });
      means[element] = Float64Array.from(RESULTANTS, (_, r) =>
        dot(recoveries[element].subarray(r * ORDER, (r + 1) * ORDER), own),
      );
      return means[element];
    };
    const inner: Float64Array[] = [];
    const atCorner = (element: number, node: number): Float64Array => {
      if (inner[node]) return inner[node];
      let patch = patchAround(mesh, element, [node]);
      if (onLines.has(node))
        patch = patchAround(
          mesh,
          element,
          patch.flatMap((e) => elements[e].nodes),
        );
      const weights = planeWeights(
        patch.map((e) => elements[e].centre),
        nodes[node],
      );
      const values = new Float64Array(RESULTANTS.length);
      for (const [k, e] of patch.entries()) addScaled(values, weights[k], meanIn(e));
      if (!onLines.has(node)) inner[node] = values;
      return values;
    };
    return stateOf((element) => {
      const { corners, nodes: own } = elements[element];
      const atCorners = lazy(() => own.map((node) => atCorner(element, node)));
      const moved = (axis: number, x: number, y: number): number =>
        shapesAt(corners, [x, y]).reduce((sum, shape, k) => sum + shape * displacement[PER_NODE * own[k] + axis], 0);
      return {
        deflection: (x, y) => moved(W, x, y),
        inPlane: (x, y) => [moved(0, x, y), moved(1, x, y)],
        resultants(x, y) {
          const values = new Float64Array(RESULTANTS.length);
          for (const [k, shape] of shapesAt(corners, [x, y]).entries()) addScaled(values, shape, atCorners()[k]);
          return Object.fromEntries(RESULTANTS.map((name, r) => [name, values[r]]));
        },
      };
    });
  };
}
