/**
 * Takes the deflections of one mesh to another, as a start for Newton's method. A stiff bed pulls the plate onto them,
 * (K + k M) x = k M w, and then holds it there while the other fields find their equilibrium.
 */
import { part } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import { factorise } from '../../../numerics/sparse';
import { addScaled } from '../../../numerics/vectors';
import { gramMatrix } from '../../fem/assembly/gram-blocks';
import type { System } from '../../fem/assembly/system';
import { pointwiseView } from '../../fem/element/kinematics';
import { fillExtras } from '../../fem/element/layout';
import { sampleCount, writeOperator } from '../../fem/element/view';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Place } from '../../fem/fields/locator';
import type { Barycentric } from '../../fem/mesh/coarse-map';
import { deflectionOrder } from '../../physics/geometric';
import { ElementForces } from '../../physics/loads';
import type { NonlinearPlate } from '../../physics/nonlinear';

/** How many times the plate's energy the bed would store under the largest deflection. */
const BED = 1e9;

/** The deflection of each step at the quadrature points of each element. */
function sampleSteps({ problem, mesh, views, zones }: System, before: HpFields, steps: number): Float64Array[][] {
  const [x0, y0] = problem.domain.frame.centre;
  return mesh.elements.map(({ triangle, nodes: [a, b, c] }, e) => {
    const { xi, eta, inside } = views[e].reference.points;
    const places =
      before.mesh.plan.topology === mesh.plan.topology
        ? Array.from({ length: inside }, (_, q): Place[] => {
            const at = a.at.map((from, k) => from + xi[q] * (b.at[k] - from) + eta[q] * (c.at[k] - from));
            return [{ triangle, at: at as Barycentric }];
          })
        : pointwiseView(problem, views[e], zones[e].section).sites.map(
            ({ x, y }) => before.locator().places(x - x0, y - y0).places,
          );
    const samples = before.samplesAt(places);
    return Array.from({ length: steps }, (_, step) => before.deflection(samples, step));
  });
}

/** One start for each factor. Null if the plate stays flat under any of them. */
export function carryOver(
  system: System,
  plate: NonlinearPlate,
  before: HpFields,
  factors: number[],
): Float64Array[] | null {
  const { area, frame } = system.problem.domain;
  const ratios = factors.map((_, step) => before.recovered.energies[step] / before.state(step).peak().w ** 2);
  const bed = (BED * Math.max(...ratios)) / (area * frame.size ** 2);
  if (!(bed > 0 && bed < Infinity)) return null;
  const deflections = sampleSteps(system, before, factors.length);
  const pulls = factors.map((_, step) => {
    const forces = new ElementForces(system);
    for (const [e, own] of deflections.entries()) forces.addPressure(e, (_, q) => bed * own[step][q], true);
    return forces.toVector();
  });
  return heap.scope(() => {
    const squares = gramMatrix(system, (e) => {
      const [view, layout] = [system.views[e], system.space.layouts[e]];
      return {
        order: deflectionOrder(view, layout),
        rows: sampleCount(view),
        write(out) {
          writeOperator(view, view.reference.value, 1, () => [1], part(out, 0, layout.w));
          fillExtras(layout, out, 'values');
        },
      };
    });
    const held = factorise(plate.symbolic, [
      { matrix: system.stiffness, scale: 1 },
      { matrix: squares, scale: bed },
    ]);
    return held.solveMany(pulls).map((x, step) => {
      const unbalanced = addScaled(plate.evaluate(x, factors[step]).force, -factors[step], plate.load);
      return addScaled(x, -1, held.solve(unbalanced));
    });
  });
}
