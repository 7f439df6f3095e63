/** Reads the states of a low-order mesh, and gives no number where plate theory has none. */

import { distance } from '../../../geometry/plane';
import { describePoint } from '../../../model/format';
import { probeWarnings } from '../../probes';
import type { ProbeResult, ShapeResult } from '../../result';
import type { PlateFields, PlateState } from '../../solution';
import type { Mesh } from '../elements/mesh-types';
import { unboundedPoints } from '../elements/singular-points';
import { plateFields, readShape } from './pointwise';

export interface MeshReadings {
  fields: PlateFields;
  summarise(state: PlateState): ShapeResult;
  warnings(probes: ProbeResult[]): string[];
}

export function meshReadings(mesh: Mesh): MeshReadings {
  const { problem, points, nodes } = mesh;
  const fields = { ...plateFields(problem.model), singularPoints: unboundedPoints(mesh) };
  const corner = fields.singularPoints.find(
    ({ at, radius, moments }) =>
      moments === 'unbounded' && points.every(({ node }) => distance(nodes[node], at) > radius),
  );
  const slow = corner
    ? [
        `The moments are unbounded at ${describePoint(corner.at)}, so an even mesh converges slowly, and the deflections may be well off. Compare with "auto".`,
      ]
    : [];
  return {
    fields,
    summarise: (state) => readShape(problem.model, fields, state),
    warnings: (probes) => [...slow, ...probeWarnings(fields, probes)],
  };
}
