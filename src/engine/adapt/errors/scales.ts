/** The largest resultants of a solution away from its singular points, against which their errors are measured. */
import { keptWith } from '../../../numerics/memoise';
import { largestMagnitude } from '../../../numerics/vectors';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Place } from '../../fem/fields/locator';
import type { Barycentric } from '../../fem/mesh/coarse-map';
import { meanRigidity } from '../../mechanics/section';
import { toModel } from '../../problem/problem';
import { chordArea, type Topology } from '../../problem/topology';
import type { ProbeResult } from '../../result';

export const NAMES = { moment: ['Mx', 'My', 'Mxy'], force: ['Nx', 'Ny', 'Nxy'], shear: ['Qx', 'Qy'] } as const;
export type ResultantKind = keyof typeof NAMES;

/** The largest resultants are looked for at these points of this many coarse triangles. Too low a scale errs safely. */
const SCALE_TRIANGLES = 32;
const SCALE_POINTS: Barycentric[] = [
  [0.49, 0.49, 0.02],
  [0.49, 0.02, 0.49],
  [0.02, 0.49, 0.49],
];

/** Evenly by area, which keeps clear of the small triangles around singular points. */
function spreadByArea(topology: Topology): number[] {
  const areas = topology.triangles.map((triangle) => chordArea(topology, triangle));
  const share = areas.reduce((a, b) => a + b) / SCALE_TRIANGLES;
  let covered = share / 2;
  return areas.flatMap((area, triangle) => {
    covered += area;
    return Math.floor(covered / share) > Math.floor((covered - area) / share) ? [triangle] : [];
  });
}

const sampledResultants = keptWith((fields: HpFields) => {
  const triangles = spreadByArea(fields.mesh.plan.topology);
  const places = triangles.flatMap((triangle) => SCALE_POINTS.map((at): Place[] => [{ triangle, at }]));
  return fields.resultantsOfAll(fields.samplesAt(places));
});

export function findScales(
  fields: HpFields,
  solution: number,
  probes: ProbeResult[],
  deflection: number,
): Record<ResultantKind, number> {
  const sampled = sampledResultants(fields)(solution);
  const largest = (kind: ResultantKind): number =>
    Math.max(
      ...NAMES[kind].flatMap((name) => [
        largestMagnitude(sampled[name]),
        largestMagnitude(probes.map((probe) => probe[name] ?? 0)),
      ]),
    );
  const { size } = fields.problem.domain.frame;
  const section = fields.zones[0].section.at(...toModel(fields.problem, fields.mesh.elements[0].origin));
  // A kind that vanishes everywhere is measured against what the others would make of it.
  const flat = largest('moment') === 0 ? largest('force') * Math.sqrt(meanRigidity(section) / (section.A[0] || 1)) : 0;
  const moment = Math.max(
    largest('moment'),
    flat,
    (1e-5 * meanRigidity(section) * deflection) / size ** 2,
    Number.MIN_VALUE,
  );
  return { moment, force: Math.max(largest('force'), moment / size), shear: Math.max(largest('shear'), moment / size) };
}
