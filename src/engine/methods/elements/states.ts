/** A plate's state from the fields of its elements. */

import { distanceToChord } from '../../../geometry/plane';
import { lazy } from '../../../numerics/memoise';
import { type PlateState, RESULTANTS, type Resultant } from '../../solution';
import { type PointwiseShape, pointwiseState } from '../common/pointwise';
import { polygonLocator } from './locate';
import { elementsAround } from './mesh';
import type { Mesh } from './mesh-types';

/** Against the plate's size: a point this near a side is on it. */
const ON_A_SIDE = 1e-7;

/** Finds all the elements of one section that touch a point: several on a side or at a node. */
function touchingElements(mesh: Mesh): (x: number, y: number) => number[] {
  const { elements, problem } = mesh;
  const locate = polygonLocator(elements.map(({ corners }) => corners));
  const around = elementsAround(mesh);
  const reach = ON_A_SIDE * problem.domain.frame.size;
  return (x, y) => {
    const [found] = locate([x, y]);
    const touches = (e: number): boolean =>
      elements[e].corners.some((from, k, all) => distanceToChord(from, all[(k + 1) % all.length], [x, y]) < reach);
    if (!touches(found)) return [found];
    const near = [...new Set(elements[found].nodes.flatMap((node) => around[node]))].filter(touches);
    // On the border of a region, the side whose section the stresses will use.
    const { D } = problem.sections.at(x, y);
    const same = near.filter((e) => elements[e].zone.section.at(x, y).D.every((entry, k) => entry === D[k]));
    return same.length > 0 ? same : near;
  };
}

/**
 * Returns a maker of states, which share one locator. `shapeOf` is asked at most once for each element, and its fields
 * take the model's coordinates. Where elements meet, their values are averaged.
 */
export function elementStates(mesh: Mesh): (shapeOf: (element: number) => PointwiseShape) => PlateState {
  const touching = lazy(() => touchingElements(mesh));
  return (shapeOf) => {
    const known: PointwiseShape[] = [];
    const shapesAt = (x: number, y: number): PointwiseShape[] =>
      touching()(x, y).map((element) => {
        known[element] ??= shapeOf(element);
        return known[element];
      });
    return pointwiseState(mesh.problem.model, {
      deflection: (x, y) => shapesAt(x, y).reduce((sum, shape, _, all) => sum + shape.deflection(x, y) / all.length, 0),
      inPlane: (x, y) => shapesAt(x, y)[0].inPlane?.(x, y) ?? [Number.NaN, Number.NaN],
      resultants(x, y) {
        const all = shapesAt(x, y).map((shape) => shape.resultants(x, y));
        const mean: Partial<Record<Resultant, number>> = {};
        for (const name of RESULTANTS) mean[name] = all.reduce((sum, own) => sum + (own[name] ?? 0), 0) / all.length;
        return mean;
      },
    });
  };
}
