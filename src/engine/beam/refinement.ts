/** The sequence of meshes: every pass raises the degree, and bisects the elements in which the answer is roughest. */
import { largestMagnitude } from '../../numerics/vectors';
import type { BeamProblem } from './problem';
import { buildSpace, type Space } from './space';

const FIRST_DEGREE = 7;
const HIGHEST_DEGREE = 19;
const WAVES_PER_ELEMENT = 1.5;

/** An element is bisected if it is at least this share as rough as the roughest. */
const ROUGH = 0.02;

/** As shares of the length: the shortest element that bisection makes, and the least spacing of the trunk. */
const SHORTEST = 1e-7;
const CLOSEST_TRUNK = 1 / 512;

/** The rate at which a disturbance dies away along the beam, in 1/m, by a foundation and by tension. */
function decayRate({ EI, winkler, pasternak, N }: BeamProblem): number {
  return Math.max((winkler / EI) ** 0.25, Math.sqrt(Math.max(pasternak + N, 0) / EI));
}

function spaceOn(problem: BeamProblem, waves: number, nodes: number[], degree: number): Space {
  const { length, ends } = problem;
  const gap = Math.max(CLOSEST_TRUNK * length, Math.min(4 / decayRate(problem), (2 * length) / waves));
  return buildSpace(nodes, degree, ends, gap);
}

/** Elements no longer than the waves allow, and graded toward each station so that no boundary layer can hide. */
export function firstSpace(problem: BeamProblem, waves: number): Space {
  const { stations, kinks, length } = problem;
  const [longest, layer] = [(WAVES_PER_ELEMENT * length) / waves, Math.max(3 / decayRate(problem), SHORTEST * length)];
  const nodes = [0];
  stations.slice(1).forEach((to, i) => {
    const from = stations[i];
    const count = Math.ceil((to - from) / longest);
    const even = Array.from({ length: count - 1 }, (_, k) => from + ((to - from) * (k + 1)) / count);
    const graded: number[] = [];
    for (let reach = layer; reach < (to - from) / count / 2.5; reach *= 2) graded.push(from + reach, to - reach);
    nodes.push(...[...even, ...graded].sort((a, b) => a - b), to);
  });
  nodes.push(...kinks.filter((kink) => nodes.every((node) => Math.abs(node - kink) > SHORTEST * length)));
  nodes.sort((a, b) => a - b);
  return spaceOn(problem, waves, nodes, FIRST_DEGREE);
}

/** For each element, the moment in its two highest bubbles as a share of that in the roughest element. */
function roughness({ elements }: Space, x: Float64Array): number[] {
  const tails = elements.map(
    ({ from, to, unknowns }) => Math.hypot(...unknowns.slice(-2).map((unknown) => x[unknown])) / (to - from) ** 2,
  );
  const roughest = largestMagnitude(tails) || Infinity;
  return tails.map((tail) => tail / roughest);
}

/** The next mesh, or null if it would have more than `mostUnknowns` or be no finer. */
export function nextSpace(
  problem: BeamProblem,
  { waves, mostUnknowns }: { waves: number; mostUnknowns: number },
  space: Space,
  steering: Float64Array[],
): Space | null {
  const shares = steering.map((x) => roughness(space, x));
  const bisected = space.elements.flatMap(({ from, to }, e) => {
    const rough = shares.length === 0 || shares.some((share) => share[e] >= ROUGH);
    return rough && to - from > 2 * SHORTEST * problem.length ? [(from + to) / 2, to] : [to];
  });
  const degree = Math.min(space.degree + 2, HIGHEST_DEGREE);
  // The second pass is what gives an estimate at all, so it is allowed any size.
  const allowed = space.degree === FIRST_DEGREE ? Infinity : mostUnknowns;
  const next = spaceOn(problem, waves, [0, ...bisected], degree);
  return next.size > space.size && next.size <= allowed ? next : null;
}
