/**
 * What shear strain would add to a solution. Its resultants are in equilibrium in Mindlin theory too, so to first order
 * the energy grows by ∫ Q·S⁻¹Q, and by ∮ Mnt² / √(D66 S) where a layer takes the twisting moment away (Arnold and Falk 1996).
 */
import { unitTangent } from '../../../geometry/curves';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { dot } from '../../../numerics/vectors';
import { WIDTH } from '../../fem/element/resultant-modes';
import { sectionFactors } from '../../fem/element/section-factors';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Place } from '../../fem/fields/locator';
import { slopeModes } from '../../fem/fields/slope-modes';
import type { Barycentric } from '../../fem/mesh/coarse-map';
import { determinant, positionAt } from '../../fem/mesh/shape';
import { form2, invert2 } from '../../mechanics/layered-shear';
import { meanRigidity, type SectionProperties } from '../../mechanics/section';
import { apply, rotated } from '../../mechanics/symmetric3';
import { toModel } from '../../problem/problem';
import type { CoarseEdge } from '../../problem/topology';

/** Each is twice an energy. */
export interface Energies {
  bending: number;
  shear: number;
  /** ∫ I |∇w|², the rotary inertia's share of a mode's mass. */
  rotary: number;
}

/** Against that of bending a deflection of its size, an energy this small is the round-off of a rigid motion. */
const RIGID = 1e-9;

function addInterior(fields: HpFields, all: Map<number, Energies>, rotary: boolean): void {
  const { problem, mesh, zones } = fields;
  mesh.elements.forEach((element, e) => {
    if (zones[e].heads.length > 0) return;
    const section = zones[e].section.at(...toModel(problem, positionAt(element, 1 / 3, 1 / 3)));
    const [{ compliance }, flexible] = [sectionFactors(section), invert2(section.shear)];
    const scale = Math.abs(determinant(element.jacobian));
    // Nearer a singular point than the plate is thick, shear strain relieves the forces instead of following them.
    const relieved = element.vertex >= 0 && !problem.mindlin && scale < meanRigidity(section) * flexible[0];
    all.forEach((energies, k) => {
      const modes = fields.resultantModes(e, k);
      for (let at = 0; at < modes.length; at += WIDTH) {
        const curvature = apply(compliance, [modes[at], modes[at + 1], modes[at + 2]]);
        energies.bending +=
          scale * (curvature[0] * modes[at] + curvature[1] * modes[at + 1] + curvature[2] * modes[at + 2]);
        if (!relieved) energies.shear += scale * form2(flexible, [modes[at + 3], modes[at + 4]]);
      }
      const [mean] = fields.deflectionModes(e, k);
      energies.bending += (RIGID * meanRigidity(section) * scale * mean ** 2) / problem.domain.frame.size ** 4;
      if (!rotary) return;
      const slopes = slopeModes(fields, e, k);
      energies.rotary += section.rotaryInertia * dot(slopes, slopes);
    });
  });
}

/** Whether the twisting moment of a thin plate jumps at an edge, where that of a thick one cannot. */
function breaksTwist({ problem, mesh }: HpFields, { segment, triangles }: CoarseEdge): boolean {
  if (segment < 0 || problem.segments[segment].tilt) return false;
  const zones = triangles.map((t) => problem.zone(mesh.plan.topology.triangles[t].areas));
  return zones.every(({ heads }) => heads.length === 0) && zones[0].section !== zones[1]?.section;
}

function layerStiffness({ D, shear }: SectionProperties, tangent: Point): number {
  return Math.sqrt(rotated(D, (-Math.atan2(tangent[1], tangent[0]) * 180) / Math.PI)[5] * form2(shear, tangent));
}

function addEdgeLayers(fields: HpFields, all: Map<number, Energies>): void {
  const { problem, mesh } = fields;
  const { edges, triangles } = mesh.plan.topology;
  const { points, weights } = gaussLegendre(3);
  const places: Place[][] = [];
  const stations = edges
    .filter((edge) => breaksTwist(fields, edge))
    .flatMap((edge) =>
      Array.from(points, (s, q) => {
        const tangent = unitTangent(problem.domain.segments[edge.segment].curve, edge.t0 + s * (edge.t1 - edge.t0));
        let stiffness = 0;
        const sides = edge.triangles.map((triangle) => {
          const { vertices, areas } = triangles[triangle];
          const at = vertices.map((v) => (v === edge.from ? 1 - s : v === edge.to ? s : 0)) as Barycentric;
          const section = problem.zone(areas).section.at(...toModel(problem, mesh.maps[triangle].position(at)));
          stiffness += layerStiffness(section, tangent);
          return places.push([{ triangle, at }]) - 1;
        });
        return { sides, tangent, weight: (weights[q] * edge.length) / stiffness };
      }),
    );
  const samples = fields.samplesAt(places);
  all.forEach((energies, k) => {
    const { Mx, My, Mxy } = fields.resultants(samples, k);
    for (const { sides, tangent, weight } of stations) {
      const [own, other = 0] = sides.map((i) => form2([Mx[i], Mxy[i], My[i]], tangent, [tangent[1], -tangent[0]]));
      energies.shear += weight * (own - other) ** 2;
    }
  });
}

/** Of each of the given solutions. `rotary` asks for the rotary inertia too. */
export function measureEnergies(fields: HpFields, solutions: number[], rotary: boolean): Map<number, Energies> {
  const all = new Map(solutions.map((k): [number, Energies] => [k, { bending: 0, shear: 0, rotary: 0 }]));
  addInterior(fields, all, rotary);
  if (!fields.problem.mindlin) addEdgeLayers(fields, all);
  return all;
}
