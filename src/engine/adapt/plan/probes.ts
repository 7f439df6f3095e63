/** The first mesh is finer at the probes. Their resultants are otherwise so far off that the next pass cannot vouch for its own. */
import { cross, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Plan } from '../../fem/mesh/fine-mesh';
import { fromModel, type Problem, solves } from '../../problem/problem';
import type { Singularity } from '../../problem/singularities';
import { type CoarseTriangle, chordArea, type Topology } from '../../problem/topology';

const PROBED_DEGREE = 7;

/** As barycentric coordinates: how far off a triangle a probe still feels it, and where it is beside or on a vertex. */
const [NEAR, BESIDE, ON] = [0.1, 0.6, 1 - 1e-6];

function barycentric(topology: Topology, triangle: CoarseTriangle, at: Point): number[] {
  const corners = triangle.vertices.map((vertex) => minus(topology.vertices[vertex], at));
  return corners.map((_, k) => cross(corners[(k + 1) % 3], corners[(k + 2) % 3]) / (2 * chordArea(topology, triangle)));
}

/** Raises `cores` and `layers` in place. `tip` is the degree of a layer that it adds. */
export function refineAtProbes(
  problem: Problem,
  { topology, cores, layers }: Pick<Plan, 'topology' | 'cores' | 'layers'>,
  singularities: Singularity[],
  tip: number,
): void {
  const raised = problem.needs.mass || problem.needs.forces === 'follow' ? 0 : PROBED_DEGREE;
  for (const probe of problem.needs.loads ? (problem.model.probes ?? []) : []) {
    const shares = topology.triangles.map((triangle) => barycentric(topology, triangle, fromModel(problem, probe)));
    // A probe on a curved edge may lie outside every chord.
    const nearest = Math.min(
      0,
      shares.reduce((most, own) => Math.max(most, Math.min(...own)), -Infinity),
    );
    shares.forEach((own, t) => {
      if (Math.min(...own) < nearest - NEAR) return;
      cores[t] = Math.max(cores[t], raised);
      const share = Math.max(...own);
      const vertex = topology.triangles[t].vertices[own.indexOf(share)];
      const graded = layers[vertex]?.length > 0;
      if (graded && raised && share > BESIDE && share < ON)
        layers[vertex] = [raised, ...(layers[vertex].length > 1 ? layers[vertex].slice(1) : [tip])];
      // Membrane forces are far off at the vertices of large elements, so a probe on one gets small elements of its own.
      if (graded || share < ON || !solves(problem, 'u') || singularities[vertex]?.exponent < 2) return;
      while (layers.length <= vertex) layers.push([]);
      layers[vertex] = [tip + 1];
    });
  }
}
