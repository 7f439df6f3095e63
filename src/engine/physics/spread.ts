/**
 * A couple m or an in-plane force F at a point a, spread as a rigid washer would over a disc clipped to the plate. With r
 * from the centroid c of that area A, and J = ∫ r rᵀ, the pressure is r·J⁻¹m, and the traction is F/A + k (−r_y, r_x) with
 * k = (a − c) × F / tr J. The integrals are the mesh's own, so the resultant and its moment about a are exact on any mesh.
 */

import { sumBy } from 'es-toolkit';
import { cross, minus } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Elements } from '../fem/assembly/system';
import { integrateOver } from '../fem/element/integrals';
import { pointwiseView } from '../fem/element/kinematics';
import type { PointAction } from '../problem/problem';

type Density = (r: Point) => number;

/** For each element under the disc, the work on its functions of what acts along w, u and v. */
export function spreadOverDisc(
  { problem, mesh, views, zones }: Elements,
  { term, disc }: PointAction,
): { element: number; along(field: 'w' | 'u' | 'v'): Float64Array }[] {
  const { couple: [mx, my] = [0, 0], inPlane: force = [0, 0] } = term.spread ?? {};
  const covered = mesh.elements.flatMap(({ triangle }, element) =>
    mesh.plan.topology.triangles[triangle].areas.includes(disc)
      ? { element, view: pointwiseView(problem, views[element], zones[element].section) }
      : [],
  );
  const sites = covered.flatMap(({ view }) => view.sites);
  const integral = (origin: Point, of: Density): number =>
    sumBy(sites, ({ x, y, root }) => root ** 2 * of(minus([x, y], origin)));

  const at = term.point as Point;
  const area = integral(at, () => 1);
  const centroid = at.map((part, axis) => part + integral(at, (r) => r[axis]) / area) as Point;
  const [xx, xy, yy] = [0, 1, 2].map((k) => integral(centroid, (r) => r[k >> 1] * r[(k + 1) >> 1]));
  const twist = cross(minus(at, centroid), force) / (xx + yy);
  const densities: Record<'w' | 'u' | 'v', Density> = {
    w: ([x, y]) => (x * (yy * mx - xy * my) + y * (xx * my - xy * mx)) / (xx * yy - xy * xy),
    u: ([, y]) => force[0] / area - twist * y,
    v: ([x]) => force[1] / area + twist * x,
  };
  return covered.map(({ element, view }) => ({
    element,
    along: (field) => integrateOver(view, ({ x, y }) => densities[field](minus([x, y], centroid))),
  }));
}
