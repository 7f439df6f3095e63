/** The hp system behind the interface that the analyses use. */
import { lazy } from '../../../../numerics/memoise';
import { analyse } from '../../../../numerics/sparse';
import type { Discretisation } from '../../../analyses/discretisation';
import { meanRigidity } from '../../../mechanics/section';
import { ElementForces, transverseLoads } from './loads';
import { massMatrix } from './mass';
import { findReactions } from './reactions';
import { applyStiffness, projectStiffness, type System } from './system';

export function discretise(system: System, rigidModes: number): Discretisation {
  const { problem, mesh, views } = system;
  const { size, centre } = problem.domain.frame;
  const inertiaUnder = (field: (x: number, y: number) => number, varies: boolean): ElementForces => {
    const forces = new ElementForces(system);
    forces.addInertia(field, varies);
    return forces;
  };
  const heave = lazy(() => inertiaUnder(() => 1, false));
  return {
    symbolic: analyse(system.pattern, Float64Array.from(mesh.elements.flatMap(({ origin }) => origin))),
    stiffness: system.stiffness,
    applyStiffness: (vectors) => applyStiffness(system, vectors),
    projectStiffness: (vectors) => projectStiffness(system, vectors),
    mass: () => massMatrix(system),
    rigidInertia() {
      const tipping =
        rigidModes > 1 ? [inertiaUnder((x) => x - centre[0], true), inertiaUnder((_, y) => y - centre[1], true)] : [];
      return { forces: [heave(), ...tipping].map((forces) => forces.toVector()), mass: heave().resultant() };
    },
    loads() {
      const forces = transverseLoads(system);
      return { vector: forces.toVector(), reactions: (displacement) => findReactions(system, forces, displacement) };
    },
    rigidModes,
    flexuralScale() {
      const softest = views.reduce((least, { sites }) => Math.min(least, meanRigidity(sites[0].section)), Infinity);
      return (50 * softest * problem.domain.area) / (heave().resultant() * size ** 2);
    },
  };
}
