/** The moments that each column takes from its head: the spring's, or by virtual work where the head cannot turn. */

import type { Point } from '../../../model/types';
import { type Block, part } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import { blockOf } from '../../../numerics/sparse';
import { type System, visitStrains } from '../../fem/assembly/system';
import { spreadExtras } from '../../fem/element/layout';
import type { ElementStrains } from '../../fem/element/strains';
import { fromModel } from '../../problem/problem';
import type { ElementForces } from '../loads';
import { headMeasures } from '../springs';

export function columnTimes({ address, rows, stride }: Block, column: number, vector: Block): number {
  const { f64 } = heap;
  let sum = 0;
  for (let row = 0; row < rows; row++)
    sum += f64[address + row * stride + column] * f64[vector.address + row * vector.stride];
  return sum;
}

/** The weighted sum down the first column of a block. */
export function weighted(weights: ArrayLike<number>, { address, rows, stride }: Block): number {
  const { f64 } = heap;
  let sum = 0;
  for (let row = 0; row < rows; row++) sum += weights[row] * f64[address + row * stride];
  return sum;
}

/** For each case, by support: the moments that resist the slopes along x and along y. */
export function findHeadMoments(
  system: System,
  loads: ElementForces[],
  displacements: Float64Array[],
): Map<number, Point>[] {
  const { problem, mesh, space, supports: elastic } = system;
  const moments = loads.map(
    () => new Map(space.bodies.flatMap(({ columns }) => columns.map((index): [number, Point] => [index, [0, 0]]))),
  );
  if (space.bodies.length === 0) return moments;
  const isFixed = (index: number): boolean => problem.supports[index].bending === Infinity;
  const add = (k: number, index: number, axis: number, moment: number): void => {
    (moments[k].get(index) as Point)[axis] += moment;
  };
  const held = new Map(
    space.bodies
      .filter(({ columns }) => columns.some(isFixed))
      .flatMap((body) => body.vertices.map((vertex) => [vertex, body])),
  );
  const gauges = new Map(space.bodies.map((body) => [body.gauge, body]));

  const visit = (e: number, values: Block, strain: Block, { matrix }: ElementStrains): void => {
    const [layout, order] = [space.layouts[e], elastic.orders[e]];
    for (const body of new Set(mesh.elements[e].nodes.flatMap(({ id }) => held.get(id) ?? []))) {
      const fixed = body.columns.filter(isFixed);
      const centre = fromModel(problem, problem.supports[fixed[0]].ends[0]);
      space.table.ofElement(e).forEach((f, local) => {
        const [plane, column] = [body.planes.get(f), layout.w + local];
        if (!plane) return;
        loads.forEach(({ forces }, k) => {
          const sprung = column < order ? columnTimes(blockOf(elastic, e), column, part(values, 0, k)) : 0;
          const left = forces[e][column] - sprung - columnTimes(matrix, column, part(strain, 0, k));
          for (const index of fixed)
            for (const axis of [0, 1])
              add(k, index, axis, (left * (plane[1 + axis] - plane[0] * centre[axis])) / fixed.length);
        });
      });
    }
    spreadExtras(layout, values);
    for (const index of gauges.get(e)?.columns ?? []) {
      const { bending } = problem.supports[index];
      if (bending === Infinity) continue;
      for (const [axis, { column, weights }] of headMeasures(system, e, index).slice(1).entries())
        for (const k of loads.keys()) add(k, index, axis, bending * weighted(weights, part(values, column, k, 3)));
    }
  };
  visitStrains(
    system,
    displacements,
    visit,
    (e) => gauges.has(e) || mesh.elements[e].nodes.some(({ id }) => held.has(id)),
  );
  return moments;
}
