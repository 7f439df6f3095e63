import { PlateError } from '../../../model/failure';
import { formatNumber } from '../../../model/format';
import { scalesPrestress } from '../../../model/prestress';
import { heap } from '../../../numerics/heap';
import { applyMatrix, type ElementMatrix, factorise, NotPositiveDefiniteError } from '../../../numerics/sparse';
import { dot } from '../../../numerics/vectors';
import type { Goal } from '../../adapt/goal';
import { measureShapes } from '../../adapt/quantities/shapes';
import type { System } from '../../fem/assembly/system';
import type { HpFields } from '../../fem/fields/hp-fields';
import { meanRigidity } from '../../mechanics/section';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Discretisation } from '../../physics/discretisation';
import { ElementForces } from '../../physics/loads';
import { geometricMatrix } from '../../physics/membrane-state';
import { vonKarman } from '../../physics/von-karman';
import { probeWarnings } from '../../probes';
import { requireSupport } from '../static/solve';
import { carryOver } from './carry-over';
import { followLoadPath } from './solve';

const BUCKLED =
  'The flat plate is unstable under these loads, so a buckled shape is given. Its mirror image, and perhaps others, are in equilibrium too.';

/** A pressure with no symmetry, so that every buckling mode leans one way on it, and the same way in every pass. */
function leaningForce(system: System): Float64Array {
  const { centre, size } = system.problem.domain.frame;
  const forces = new ElementForces(system);
  for (let e = 0; e < system.views.length; e++)
    forces.addPressure(e, ({ x, y }) => Math.exp((0.9 * (x - centre[0]) + 0.7 * (y - centre[1])) / size), true);
  return forces.toVector();
}

/** Null where the prestress alone buckles the plate. */
function solveLinear(plate: Discretisation, prestress: ElementMatrix | null, load: Float64Array): Float64Array | null {
  const terms = [plate.stiffness, ...(prestress ? [prestress] : [])].map((matrix) => ({ matrix, scale: 1 }));
  try {
    return heap.scope(() => factorise(plate.symbolic, terms).solve(load));
  } catch (error) {
    if (prestress && error instanceof NotPositiveDefiniteError) return null;
    throw error;
  }
}

/** The root of the mean square slope, at which von Kármán's strains and curvatures are 10 to 20 % out. */
const STEEPEST = 0.5;

function requireModerateSlopes(system: System, displacements: Float64Array[], factors: number[]): void {
  const { area, frame } = system.problem.domain;
  const samples = system.views.map((view) => ({ view, forces: view.sites.map((): Vector3 => [1, 1, 0]) }));
  const slopes = heap.scope(() => {
    const meanSquare = geometricMatrix(system, { samples }, 1 / (area * frame.size ** 2));
    return displacements.map((x) => Math.sqrt(dot(x, applyMatrix(meanSquare, x))));
  });
  const step = slopes.findIndex((slope) => slope > STEEPEST);
  if (step < 0) return;
  const message = `At a load factor of ${factors[step]} the mean slope is ${formatNumber(slopes[step], 2)}, and large-deflection theory ends at ${STEEPEST}. Lower the loads, or check their units.`;
  throw new PlateError('method-not-applicable', message, { path: 'analysis.factors' });
}

export function largeDeflectionGoal(factors = [1], tolerance: number, deadline = Infinity): Goal {
  /** Of the last pass, unless it buckled: a coarse mesh must not choose between buckled shapes. */
  let before: HpFields | null = null;
  return {
    modes: 1,
    solve({ system, plate, membrane }, rough) {
      requireSupport(plate.rigidModes);
      const prestress = membrane && geometricMatrix(system, membrane, 1);
      const { correctStrains, evaluate, hessian } = vonKarman(system, prestress);
      const inTime: typeof evaluate = (x, factor) => {
        if (performance.now() > deadline) throw new PlateError('no-convergence', 'It took too long.');
        return evaluate(x, factor);
      };
      const { section } = system.views[0].sites[0];
      const energyScale = meanRigidity(section) ** 2 / (section.A[0] * system.problem.domain.frame.size ** 2);
      const load = plate.loads().vector;
      const nonlinear = {
        evaluate: inTime,
        hessian,
        symbolic: plate.symbolic,
        load,
        lean: () => leaningForce(system),
        energyScale,
      };
      const { displacements, buckled, doubt } = followLoadPath(
        nonlinear,
        factors,
        Math.max(1e-9, tolerance * (rough ? 1 : 0.1)),
        before && carryOver(system, nonlinear, before, factors),
      );
      requireModerateSlopes(system, displacements, factors);
      const linear = scalesPrestress(system.problem.model) ? null : solveLinear(plate, prestress, load);
      return {
        vectors: displacements,
        basis: linear ? [linear] : undefined,
        correctStrains,
        roundOff: 0,
        doubt,
        read(outcome) {
          before = buckled || doubt ? null : outcome.fields;
          const works = displacements.map((x, k) => Math.abs(factors[k] * dot(x, load)));
          const { shapes, ...reading } = measureShapes(outcome, works);
          const steps = shapes.map(({ summary }, k) => ({ factor: factors[k], ...summary }));
          return {
            ...reading,
            report: () => ({
              result: { steps, ...(outcome.basis && { linearDeflection: outcome.basis.state(0).peak().w }) },
              warnings: [...(buckled ? [BUCKLED] : []), ...probeWarnings(outcome.plate, steps[0].probes)],
              states: shapes.map(({ state }) => state),
            }),
          };
        },
      };
    },
  };
}
