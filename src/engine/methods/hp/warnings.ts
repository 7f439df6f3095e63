/** What the engine has to say about how it read the model. */
import { describePoint } from '../../../model/failure';
import type { ColumnSupport } from '../../../model/types';
import { isLoaded } from '../../mechanics/requirements';
import { looseHorn } from './horns';
import { slantedJunctions } from './junctions';
import type { Topology } from './mesh/topology';
import { type Problem, toModel } from './problem';
import type { Singularity } from './singularities';
import type { Space } from './space/space';

/** So many corners with so low an exponent are a curve drawn as facets. */
const FACETS = { count: 8, exponent: 0.1 };

export function modelWarnings(
  problem: Problem,
  { idleNodes, bodies }: Space,
  singularities: Singularity[],
  topology: Topology,
): string[] {
  const { model, points, domain } = problem;
  const warnings: string[] = [];
  if (singularities.filter(({ exponent }) => exponent < FACETS.exponent).length >= FACETS.count) {
    warnings.push(
      'A supported edge made of many short lines is stiffer than the curve that they follow, however many there are. If the real edge is curved, draw it as an arc or a spline.',
    );
  }
  if (!isLoaded(model)) return warnings;
  // Towards the tip the springs outgrow the shear stiffness, and w then settles as a power close to zero.
  const sprungTip = singularities.find(
    (_, node) => problem.mindlin && looseHorn(problem, topology, node)?.some(({ translation }) => translation > 0),
  );
  if (sprungTip) {
    warnings.push(
      `In Mindlin theory the deflection at the very tip of a cusp on springs, as at ${describePoint(sprungTip.at)}, does not converge, and the error leaves it out. Round the tip off if it matters.`,
    );
  }
  for (const { list, index, node } of points) {
    if (list !== 'supports' || !idleNodes.has(node)) continue;
    const at = describePoint(
      toModel(problem, domain.nodes[node].at.map((value) => value * domain.frame.size) as [number, number]),
    );
    warnings.push(
      `supports.${index} at ${at} lies on an edge or a wall that already holds the plate, so it carries no force of its own.`,
    );
  }
  const junctions = problem.analysis === 'static' ? slantedJunctions(problem, topology) : [];
  if (junctions.length > 0) {
    const walls = new Intl.ListFormat('en-GB').format(
      [...new Set(junctions.flatMap((junction) => junction.walls))].map((wall) => `supports.${wall}`),
    );
    warnings.push(
      `Rigid supports meet at a slant, as at ${describePoint(singularities[junctions[0].node].at)}, where the theory does not say how they share the load. The force on ${walls} is only a guide; give the wall a stiffness to get a definite one.`,
    );
  }
  for (const { columns } of bodies) {
    const fixed = columns.filter((column) => (problem.supports[column] as ColumnSupport).axial === 'fixed');
    if (fixed.length > 1)
      warnings.push(
        `The heads of ${fixed.map((column) => `supports.${column}`).join(' and ')} touch, so their force is shared equally.`,
      );
  }
  return warnings;
}
