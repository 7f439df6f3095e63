/** The errors of the resultants at any points, also in the layers around singular points. */

import type { HpFields } from '../../fem/fields/hp-fields';
import type { Hit } from '../../fem/fields/locator';
import { directionFrom } from '../../problem/wedges';
import type { PointError, Points } from '../../solution';
import type { Indicators } from './indicators';
import { localErrors, narrowness } from './local-errors';

/** Times an element's local error. A search for an extreme finds just the points where the error is worst. */
const AT_WORST = { moment: 20, shear: 100 };

/** A corner too mild to be graded is still not smooth, and its error gathers at the very corner. */
const AT_CORNER = 12;

/** Whether lines of the domain end or turn at a vertex. */
function isCorner({ problem, mesh }: HpFields, vertex: number): boolean {
  if (vertex >= problem.domain.nodes.length) return false;
  const { topology } = mesh.plan;
  const lines = topology.vertexEdges[vertex].map((edge) => topology.edges[edge]).filter(({ segment }) => segment >= 0);
  const [a, b] = lines.map((edge) => directionFrom(problem, topology, vertex, edge));
  return lines.length !== 2 || Math.hypot(a[0] + b[0], a[1] + b[1]) > 1e-4;
}

function cornerFactor(fields: HpFields, { element, xi, eta }: Hit): number {
  const { nodes, degree } = fields.mesh.elements[element];
  const shares = [1 - xi - eta, xi, eta];
  const nearest = shares.indexOf(Math.max(...shares));
  const excess = AT_CORNER * shares[nearest] ** (degree * degree);
  return excess > 0.1 && isCorner(fields, nodes[nearest].id) ? 1 + excess : 1;
}

export function pointErrors(fields: HpFields, { cellOf }: Indicators, solution: number, points: Points): PointError[] {
  const known: PointError[] = [];
  const errorIn = (element: number): PointError => {
    const { moment, force, shear } = localErrors(fields, cellOf[element], element, solution);
    return {
      moment: AT_WORST.moment * moment,
      force: AT_WORST.moment * force,
      shear: AT_WORST.shear * shear * narrowness(fields, element),
    };
  };
  const { start, hits } = fields.locate(points);
  return Array.from({ length: points.length / 2 }, (_, i) => {
    const hit = hits[start[i]];
    known[hit.element] ??= errorIn(hit.element);
    const error = known[hit.element];
    const factor = cellOf[hit.element].vertex < 0 ? cornerFactor(fields, hit) : 1;
    return { moment: factor * error.moment, force: factor * error.force, shear: error.shear };
  });
}
