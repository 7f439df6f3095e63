/** Solves a shell on one mesh. */

import { PlateError } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import { OutOfMemoryError } from '../../../numerics/heap';
import type { SupportResult } from '../../result';
import type { PlateState } from '../../solution';
import { weightedForces } from '../common/load-weights';
import { Assembly, type Block, type Solved } from '../elements/assembly';
import type { Mesh, MeshElement } from '../elements/mesh-types';
import { type ShellElement, shellElement } from './element';
import { shellStates } from './fields';
import { nodalForces } from './loads';
import { PER_NODE, type ShellNode } from './strains';
import { shellSupports, W } from './supports';
import { liftNodes } from './surface';

export interface Loading {
  state: PlateState;
  load: number;
  reaction: number;
  supports: SupportResult[];
  /** The force on the node of each of the mesh's points, with that of a point support. */
  pointForces: number[];
}

export interface ShellPass {
  mesh: Mesh;
  unknowns: number;
  /** All the loads together, then each load case, then each combination. */
  loadings: Loading[];
  /** By how much the reactions miss the loads, against the loads. */
  roundOff: number;
}

function elementOn({ nodes, corners, centre, zone }: MeshElement, lifted: ShellNode[]): ShellElement {
  const { A, shear, thickness } = zone.section.at(...centre);
  const nu = A[1] / A[0];
  const element = shellElement(
    nodes.map((node) => lifted[node]),
    corners.map((corner) => Number(zone.section.at(...corner).thickness)),
    { E: (A[0] * (1 - nu * nu)) / Number(thickness), nu, shearFactor: shear[0] / A[5] },
  );
  if (element) return element;
  const message = `The surface bends too sharply near ${describePoint(centre)} for this thickness and mesh. Smooth it there, or make the shell thinner.`;
  throw new PlateError('method-not-applicable', message, { path: 'surface', at: centre });
}

function solveSystem(assembly: Assembly, blocks: Block[], forces: Float64Array[]): Solved[] {
  try {
    return assembly.solve(blocks, forces);
  } catch (error) {
    if (error instanceof OutOfMemoryError)
      throw new PlateError('too-large', 'The shell needs more memory than the solver has. Use a coarser mesh.');
    if (!(error instanceof PlateError)) throw error;
    throw new PlateError(
      'no-convergence',
      'Round-off makes the stiffness of the shell singular. Look for a sliver, a far too thin section, or supports that barely hold it.',
    );
  }
}

export async function solveOnMesh(mesh: Mesh, pause: () => Promise<void>): Promise<ShellPass> {
  const lifted = liftNodes(mesh);
  const { holds, springs, reactions } = shellSupports(mesh, lifted);
  const assembly = new Assembly(
    lifted.map(() => PER_NODE),
    holds,
  );
  const forces = weightedForces(mesh.problem, assembly.length, (load) => nodalForces(mesh, lifted, load));
  const elements: ShellElement[] = [];
  for (const element of mesh.elements) {
    if (elements.push(elementOn(element, lifted)) % 64 === 0) await pause();
  }
  const blocks = elements.map(({ stiffness }, e) => ({ sites: mesh.elements[e].nodes, stiffness }));
  const stateOf = shellStates(
    mesh,
    elements.map(({ recovery }) => recovery),
  );
  let roundOff = 0;
  const loadings = solveSystem(assembly, [...blocks, ...springs], forces).map((solved, k): Loading => {
    const alongZ = forces[k].filter((_, index) => index % PER_NODE === W);
    const load = alongZ.reduce((sum, force) => sum + force, 0);
    const { reaction, supports } = reactions(solved, (node) => PER_NODE * node);
    const whole = alongZ.reduce((sum, force) => sum + Math.abs(force), 0);
    if (whole > 0) roundOff = Math.max(roundOff, Math.abs(load - reaction) / whole);
    const pointForces = mesh.points.map(({ term, node }) => (term.bearing ? supports[term.index].force : alongZ[node]));
    return { state: stateOf(solved.displacement), load, reaction, supports, pointForces };
  });
  return { mesh, unknowns: assembly.unknowns, loadings, roundOff };
}
