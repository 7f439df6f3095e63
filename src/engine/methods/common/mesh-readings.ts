/** Reads the states of a low-order mesh, and gives no number where plate theory has none. */
import { distance } from '../../../geometry/plane';
import { describePoint } from '../../../model/format';
import { probeWarnings, readProbes, toPoints } from '../../probes';
import type { ProbeResult, ShapeResult } from '../../result';
import type { PlateFields, PlateState } from '../../solution';
import type { Mesh } from '../elements/mesh-types';
import { unboundedPoints } from '../elements/singular-points';
import { plateFields } from './pointwise';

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
    summarise(state) {
      const { w, at } = state.peak();
      const probes = readProbes(fields, state, toPoints(problem.model.probes ?? []));
      return { probes, maxDeflection: w, maxDeflectionAt: at };
    },
    warnings: (probes) => [...slow, ...probeWarnings(fields, probes)],
  };
}
