/** Builds the system of one pass, and puts it behind the interface that the analyses use. */

import { lazy } from '../../numerics/memoise';
import { type Factor, factorise, orderPattern, type Symbolic } from '../../numerics/sparse';
import { combinations, largestMagnitude } from '../../numerics/vectors';
import { applyStiffness, layOutElements, projectStiffness, type System } from '../fem/assembly/system';
import { type LinearSolution, solveRefined } from '../fem/linear-solve';
import type { FineMesh } from '../fem/mesh/fine-mesh';
import { freeMotions } from '../mechanics/rigid-motion';
import { meanRigidity } from '../mechanics/section';
import type { Vector3 } from '../mechanics/symmetric3';
import type { Kink } from '../problem/kinks';
import type { Problem } from '../problem/problem';
import { solves } from '../problem/problem';
import { carriesPlaneState } from '../problem/relaxation';
import { inPlaneMotions } from '../problem/stability';
import { anchorSprings } from './anchors';
import type { Discretisation } from './discretisation';
import { ElementForces, inPlaneLoads, type LoadFilter, transverseLoads } from './loads';
import { massMatrix } from './mass';
import { findMembraneState, geometricMatrix, type MembraneState } from './membrane-state';
import { findInfluence, type Influence } from './reactions/influence';
import { findMotions, type Motions } from './reactions/motions';
import { findSharing, type Sharing } from './reactions/shares';
import { addRelease } from './release';
import { assemble, kinkSprings } from './springs';

/** All that a goal has to work with in one pass. */
export interface Stage {
  system: System;
  plate: Discretisation;
  membrane: MembraneState | null;
  /** How the rigid supports divide their force, and the motions that measure it. */
  sharing(): Sharing;
  motions(): Motions;
  influence(): Influence;
  /** Kx = f for each load, and the largest relative error that round-off leaves. With `rough`, it is not looked at. */
  deflect(loads: Float64Array[], rough: boolean): { vectors: Float64Array[]; roundOff: number };
}

type Freedom = Pick<Discretisation, 'rigidModes' | 'hiddenModes' | 'loose'>;

/** What a pass builds on one mesh that no load across the plate changes. The optional parts are added when first needed. */
export interface Assembly {
  system: System;
  membrane: MembraneState | null;
  freedom: Freedom;
  symbolic: Symbolic;
  factor?: Factor;
  sharing?: Sharing;
  motions?: Motions;
  influence?: Influence;
  /** The round-off of the factor, once a solve has measured it. */
  roundOff?: number;
}

function discretise(assembly: Assembly): Discretisation {
  const { system, freedom, symbolic } = assembly;
  const { problem, views } = system;
  const { size, centre } = problem.domain.frame;
  const inertiaUnder = (field: (x: number, y: number) => number, varies: boolean): ElementForces => {
    const forces = new ElementForces(system);
    forces.addInertia(field, varies);
    return forces;
  };
  const heave = lazy(() => inertiaUnder(() => 1, false));
  return {
    ...freedom,
    symbolic,
    factor: () => (assembly.factor ??= factorise(symbolic, [{ matrix: system.stiffness, scale: 1 }])),
    stiffness: system.stiffness,
    applyStiffness: (vectors) => applyStiffness(system, vectors),
    projectStiffness: (vectors) => projectStiffness(system, vectors),
    mass: lazy(() => massMatrix(system)),
    inertia: (field) => inertiaUnder(field, true).toVector(),
    rigidInertia() {
      const tips = freedom.rigidModes > 0 && freedom.rigidModes + freedom.hiddenModes > 1;
      const tipping = tips
        ? [inertiaUnder((x) => x - centre[0], true), inertiaUnder((_, y) => y - centre[1], true)]
        : [];
      return { forces: [heave(), ...tipping].map((forces) => forces.toVector()), mass: heave().resultant() };
    },
    loads: (chosen) => ({ vector: appliedForces(system, chosen).toVector() }),
    flexuralScale() {
      const softest = views.reduce((least, { sites }) => Math.min(least, meanRigidity(sites[0].section)), Infinity);
      return (50 * softest * problem.domain.area) / (heave().resultant() * size ** 2);
    },
  };
}

/** Whether the in-plane edge loads act on the bending solution itself, whose membrane forces then include theirs. */
function carriesEdgeLoads({ fields, inPlaneLoads, needs }: Problem): boolean {
  return fields.includes('u') && inPlaneLoads && needs.loads && !needs.mass;
}

/** The chosen loads, or all. */
export function appliedForces(system: System, chosen?: LoadFilter): ElementForces {
  const forces = transverseLoads(system, chosen);
  if (carriesEdgeLoads(system.problem)) inPlaneLoads(system, chosen, forces);
  if (carriesPlaneState(system.problem)) addRelease(system, forces);
  return forces;
}

/** `held` is what the supports hold of the transverse rigid motions. */
export function assembleOn(problem: Problem, mesh: FineMesh, held: Vector3[], kinks: Kink[]): Assembly {
  const { forces, mass: dynamic } = problem.needs;
  const elements = layOutElements(problem, mesh);
  const membrane = findMembraneState(elements, forces !== 'follow');
  const free = freeMotions([...held, ...(membrane?.tilts ?? [])]);
  const inPlane = solves(problem, 'u') ? inPlaneMotions(problem) : [];
  const buckling = forces === 'factored';
  // An anchor would change the modes, so there the mass keeps the plate in its place.
  const anchors = [
    ...anchorSprings(elements, dynamic ? [] : inPlane, ['u', 'v']),
    ...anchorSprings(elements, buckling ? free : [], ['w']),
  ];
  const system = assemble(
    elements,
    [...anchors, ...kinkSprings(elements, kinks)],
    membrane && forces === 'stiffen' ? geometricMatrix(elements, membrane, 1) : null,
  );
  const [rigidModes, hiddenModes] = [buckling ? 0 : free.length, dynamic ? inPlane.length : 0];
  const loose = freeMotions(held).length + hiddenModes > (buckling ? free.length : 0);
  const centres = new Float64Array(2 * mesh.elements.length).map((_, k) => mesh.elements[k >> 1].origin[k % 2]);
  return {
    system,
    membrane,
    freedom: { rigidModes, hiddenModes, loose },
    symbolic: orderPattern(system.pattern, centres),
  };
}

/** A factor whose round-off is this far below the tolerance under one load is trusted with others. */
const TRUSTED = 1e-6;

/** More loads than this are first tried as one blend. */
const FEW_LOADS = 4;

function deflect(
  assembly: Assembly,
  plate: Discretisation,
  loads: Float64Array[],
  rough: boolean,
): ReturnType<Stage['deflect']> {
  const solve = (some: Float64Array[], refined: boolean): LinearSolution[] =>
    solveRefined(plate.applyStiffness, plate.factor(), some, refined ? 1e-9 : Infinity);
  if (!rough && loads.length > FEW_LOADS && assembly.roundOff === undefined) {
    const shares = Float64Array.from(loads, (load, k) => Math.sin(k + 1) / (largestMagnitude(load) || 1));
    assembly.roundOff = solve(combinations(shares, loads), true)[0].unrefined || undefined;
  }
  const { roundOff: known = Infinity, system } = assembly;
  const trusted = known < TRUSTED * system.problem.tolerance;
  const solved = solve(loads, !rough && !trusted);
  const worst = (key: 'roundOff' | 'unrefined'): number => Math.max(...solved.map((own) => own[key]));
  if (worst('unrefined') > 0) assembly.roundOff = worst('unrefined');
  return { vectors: solved.map(({ x }) => x), roundOff: trusted ? known : worst('roundOff') };
}

export function stageOf(assembly: Assembly): Stage {
  const { system, membrane } = assembly;
  const sharing = (): Sharing => (assembly.sharing ??= findSharing(system));
  const motions = (): Motions => (assembly.motions ??= findMotions(system, sharing()));
  const plate = discretise(assembly);
  const influence = (): Influence => (assembly.influence ??= findInfluence(system, motions(), plate.factor()));
  return {
    system,
    membrane,
    sharing,
    motions,
    influence,
    plate,
    deflect: (loads, rough) => deflect(assembly, plate, loads, rough),
  };
}
