/** The membrane state: the given prestress, plus the plane-stress solution that relaxes it and carries the edge loads. */

import { blockAt } from '../../numerics/block';
import { heap } from '../../numerics/heap';
import { type ElementMatrix, factorise, orderPattern } from '../../numerics/sparse';
import { applyStiffness, type Elements, layOutElements } from '../fem/assembly/system';
import { pointwiseView } from '../fem/element/kinematics';
import { sampleModes, WIDTH } from '../fem/element/resultant-modes';
import type { ElementView } from '../fem/element/view';
import { HpFields } from '../fem/fields/hp-fields';
import { recover } from '../fem/fields/recovery';
import { solveRefined } from '../fem/linear-solve';
import type { FineMesh } from '../fem/mesh/fine-mesh';
import { prestressField, prestressVaries } from '../mechanics/prestress';
import { holdsSlope } from '../mechanics/rigid-motion';
import { type SectionField, withoutCoupling } from '../mechanics/section';
import { principal } from '../mechanics/stresses';
import type { Vector3 } from '../mechanics/symmetric3';
import type { PlateZone, Problem } from '../problem/problem';
import { inPlaneMotions } from '../problem/stability';
import { anchorSprings } from './anchors';
import { addGeometric, deflectionOrder } from './geometric';
import { ElementForces, inPlaneLoads } from './loads';
import { addRelease } from './release';
import { assemble } from './springs';

export interface MembraneState {
  /** What relaxing and the edge loads add to the prestress. */
  plane: HpFields | null;
  /** For each element, the view at whose sites its forces are given. */
  samples: { view: ElementView; forces: Vector3[] }[];
  /** The strongest compression in each element, as a positive number, or 0. */
  compression: number[];
  /** The rigid tilts on which the forces do work, and which are therefore not free. */
  tilts: Vector3[];
}

/** Against the mean size of the forces. Those that are given hold no noise but round-off. */
const NEGLIGIBLE = { mean: 1e-5, compression: 1e-7, givenCompression: 1e-13 };

/** Of the prestress's own energy. A smaller relaxation may be noise, and so is no measure for its own error. */
const LEAST_RELAXATION = 1e-6;

/** The plate stays flat under it, so a coupled section stretches by A alone. */
function planeProblem(problem: Problem): Problem {
  const flat = new Map<SectionField, SectionField>(
    problem.sections.fields.map((field) => [field, withoutCoupling(field)]),
  );
  const zone = (areas: readonly number[]): PlateZone => ({
    section: flat.get(problem.zone(areas).section) as SectionField,
    foundation: {},
    heads: [],
  });
  return { ...problem, zone, mindlin: false, fields: ['u', 'v'] };
}

function solvePlane(whole: Problem, mesh: FineMesh, withEdgeLoads: boolean): HpFields {
  const problem = planeProblem(whole);
  return heap.scope(() => {
    const elements = layOutElements(problem, mesh);
    const system = assemble(elements, anchorSprings(elements, inPlaneMotions(problem), ['u', 'v']));
    const factor = factorise(orderPattern(system.pattern), [{ matrix: system.stiffness, scale: 1 }]);
    const forces = withEdgeLoads ? inPlaneLoads(elements) : new ElementForces(elements);
    addRelease(elements, forces);
    const [{ x }] = solveRefined((vectors) => applyStiffness(system, vectors), factor, [forces.toVector()], 1e-9);
    return new HpFields(problem, mesh, elements.zones, recover(system, [x]));
  });
}

/** `given` is ∫ |N| of the prestress, against which what relaxing leaves of it may be round-off. */
function summarise(
  samples: MembraneState['samples'],
  given: number,
  solved: boolean,
): Pick<MembraneState, 'compression' | 'tilts'> {
  const sum: Vector3 = [0, 0, 0];
  let [magnitude, area] = [0, 0];
  const least = samples.map(({ view, forces }) =>
    forces.reduce((lowest, force, q) => {
      const weight = view.sites[q].root ** 2 / (view.shape ? 1 : 2);
      for (let k = 0; k < 3; k++) sum[k] += weight * force[k];
      magnitude += weight * Math.hypot(force[0], force[1], force[2]);
      area += weight;
      return Math.min(lowest, principal(force).second);
    }, 0),
  );
  magnitude = Math.max(magnitude, given);
  const { first, second, angle } = principal(
    sum.map((entry) => (Math.abs(entry) > NEGLIGIBLE.mean * magnitude ? entry : 0)) as Vector3,
  );
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const noise = solved ? NEGLIGIBLE.compression : NEGLIGIBLE.givenCompression;
  return {
    compression: least.map((force) => (-force > (noise * magnitude) / area ? -force : 0)),
    tilts: [holdsSlope([cos, sin]), holdsSlope([-sin, cos])].filter(
      (_, k) => Math.abs(k === 0 ? first : second) > NEGLIGIBLE.mean * magnitude,
    ),
  };
}

/** Null where there is none. With `withEdgeLoads` false it is the relaxed prestress alone. */
export function findMembraneState(
  { problem, mesh, views, zones }: Elements,
  withEdgeLoads: boolean,
): MembraneState | null {
  const prestress = prestressField(problem.model);
  const plane =
    (withEdgeLoads && problem.inPlaneLoads) || problem.relaxation ? solvePlane(problem, mesh, withEdgeLoads) : null;
  if (!prestress && !plane) return null;
  const varies = plane !== null || prestressVaries(problem.model);
  const given = { magnitude: 0, energy: 0 };
  const samples = views.map((own, e) => {
    const view = varies ? pointwiseView(problem, own, zones[e].section) : own;
    const solved = plane && sampleModes(view, plane.resultantModes(e, 0));
    const forces = view.sites.map(({ x, y, root, section }, q): Vector3 => {
      const force = prestress?.(x, y) ?? [0, 0, 0];
      if (problem.relaxation) {
        const size = Math.hypot(...force);
        given.magnitude += root ** 2 * size;
        given.energy += (root * size) ** 2 / section.A[0];
      }
      for (let k = 0; solved && k < 3; k++)
        force[k] += solved[q * WIDTH + 5 + k] / Math.sqrt(view.reference.points.weights[q]);
      return force;
    });
    return { view, forces };
  });
  if (plane && problem.relaxation === 'everywhere') {
    const { energies } = plane.recovered;
    energies[0] = Math.max(energies[0], LEAST_RELAXATION * given.energy);
  }
  return { plane, samples, ...summarise(samples, given.magnitude, plane !== null) };
}

export function geometricMatrix(
  { pattern, space }: Elements,
  { samples }: Pick<MembraneState, 'samples'>,
  scale: number,
): ElementMatrix {
  const orders = Int32Array.from(samples, ({ view }, e) => deflectionOrder(view, space.layouts[e]));
  const blocks = orders.map((order) => heap.alloc(order * order));
  samples.forEach(({ view, forces }, e) => {
    addGeometric(view, space.layouts[e], forces, scale, blockAt(blocks[e], orders[e], orders[e]));
  });
  return { pattern, blocks, orders };
}
