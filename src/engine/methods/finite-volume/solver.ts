/** Meshes the plate, balances every node's control volume, and reads the fields from the elements. */

import { unitTangent } from '../../../geometry/curves';
import { loopArea } from '../../../geometry/loops';
import { PlateError } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import type { Model, Point } from '../../../model/types';
import type { Solver } from '../../method';
import { pacer } from '../../pacer';
import { weightedForces, weightedResults } from '../common/load-weights';
import { meshReadings } from '../common/mesh-readings';
import { unratedSolution } from '../common/pointwise';
import type { Hold, Solved } from '../elements/assembly';
import { buildMesh, meshOverlay } from '../elements/mesh';
import type { Diagonals, Mesh, MeshElement } from '../elements/mesh-types';
import { nodalSupports } from '../elements/supports';
import { balanceMatrix, rightNormal } from './balance';
import { type ElementKind, type Interpolation, interpolate } from './interpolation';
import type { NodalBlock } from './levels';
import { volumeForces } from './loads';
import { disagreementWarnings, skewWarnings } from './stability';
import { volumeStates } from './states';
import { solveBalance } from './system';

/** The condition number of an element's interpolation. Rounding hides a zero pivot, so only this tells. */
const SINGULAR = 1e8;

/** Along the first edge and into the plate, so that turning or mirroring the plate changes nothing. */
function plateAxes({ outline }: Model): [Point, Point] {
  const [nx, ny] =
    outline.type === 'path' && outline.edges[1] ? rightNormal(outline.edges[0].from, outline.edges[1].from) : [0, -1];
  const side = Math.sign(loopArea(outline));
  return [
    [-ny, nx],
    [-side * nx, -side * ny],
  ];
}

function requireInterpolation(kind: ElementKind, element: MeshElement, axes: [Point, Point]): Interpolation {
  const shape = interpolate(kind, element.corners, axes);
  if (shape && shape.condition < SINGULAR) return shape;
  const cure =
    kind === 'simple-triangle'
      ? 'Use "rising" diagonals on a four-sided plate, or the "triangle" element'
      : 'Change "divisions" or "element"';
  const message = `The ${kind} element is singular on this mesh, near ${describePoint(element.centre)}. ${cure}.`;
  throw new PlateError('method-not-applicable', message, { path: 'method.element', at: element.centre });
}

/** In Kirchhoff theory a soft simple edge cannot tilt along itself either. */
function softEdgeHolds({ sides }: Mesh): Hold[] {
  return sides.flatMap(({ from, to, line }) =>
    line?.condition.heldByEdge && !line.condition.tilt
      ? [from, to].map((site, end) => ({ site, weights: [0, ...unitTangent(line.curve, end)] }))
      : [],
  );
}

/** The sides that can deflect and twist. A straight guided edge cannot twist. */
function freeSides({ sides }: Mesh, element: MeshElement): number[] {
  return element.sides.flatMap((side, k) => {
    const { line } = sides[side];
    if (!line?.edge || line.condition.heldByEdge) return [];
    return line.condition.rotation === Infinity && line.curve.straight ? [] : [k];
  });
}

interface Balanced {
  shapes: Interpolation[];
  forces: Float64Array[];
  unknowns: number;
  solved: Solved[];
}

async function balance(mesh: Mesh, kind: ElementKind, holds: Hold[], pause: () => Promise<void>): Promise<Balanced> {
  const { elements, nodes, problem } = mesh;
  const { D } = problem.sections.at(...elements[0].centre);
  const axes = plateAxes(problem.model);
  const shapes: Interpolation[] = [];
  const blocks: NodalBlock[] = [];
  for (const element of elements) {
    const shape = requireInterpolation(kind, element, axes);
    shapes.push(shape);
    blocks.push({ nodes: element.nodes, matrix: balanceMatrix(element.corners, shape, D, freeSides(mesh, element)) });
    await pause();
  }
  const forces = weightedForces(problem, 3 * nodes.length, (load) => volumeForces(mesh, load));
  const length = problem.domain.frame.size / Math.sqrt(nodes.length);
  return { shapes, forces, ...(await solveBalance(blocks, holds, forces, length, pause)) };
}

export const solveFiniteVolume: Solver = async (model, options, { signal }) => {
  const kind = options.element as ElementKind;
  const pause = pacer(signal);
  const mesh = buildMesh(model, {
    shape: kind === 'quadrilateral' ? 'quadrilaterals' : 'triangles',
    divisions: options.divisions as number | number[],
    diagonals: options.diagonals as Diagonals,
  });
  const supports = nodalSupports(mesh);
  const holds = [...supports.holds, ...softEdgeHolds(mesh)];
  const { shapes, forces, solved, unknowns } = await balance(mesh, kind, holds, pause);
  const doubts = skewWarnings(mesh);
  if (kind === 'simple-triangle')
    doubts.push(...disagreementWarnings(solved, (await balance(mesh, 'triangle', holds, pause)).solved));

  const stateOf = volumeStates(mesh, shapes);
  const states = solved.map(({ displacement }) => stateOf(displacement));
  const readings = meshReadings(mesh);
  const summaries = states.map((state, k) => ({
    ...readings.summarise(state),
    load: forces[k].reduce((sum, force, i) => (i % 3 === 0 ? sum + force : sum), 0),
    ...supports.reactions(solved[k], (node) => 3 * node),
  }));
  const warnings = [...doubts, ...readings.warnings(summaries[0].probes)];
  const result = { unknowns, converged: doubts.length === 0, warnings, ...weightedResults(model, summaries) };
  return { ...unratedSolution(model, result, states, () => meshOverlay(mesh)), ...readings.fields };
};
