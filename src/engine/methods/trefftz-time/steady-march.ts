/**
 * With equal weights a slab holds its edges only weakly, and a motion that ignores them can grow from slab to slab: on
 * short steps, or over many periods. Heavier edges damp it, so the march is repeated with them where that shows.
 */
import type { Point } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import { deflectionAt, edgeResidual, type Rated, TOLERATED_EDGE_MISS } from './checks';
import { march, type Problem, slabOf } from './march';

const WEIGHTS = [1, 10, 100, 1000];
/** Where the polynomials cannot meet the edges, as at a singular corner, weight gains less and only stiffens the plate. */
const CURED_RESIDUAL = 1 / 20;
const CURED_GROWTH = 1 / 100;

/** The march with the weight `lightest`, unless a heavier one plainly cures it. */
export async function steadyMarch(
  problem: Problem,
  degree: number,
  lightest: number,
  inner: Point[],
  pause: () => Promise<void>,
): Promise<Rated> {
  const marches = problem.times.some((time) => slabOf(time, problem.scales.step) > 0);
  const swing = ({ snapshots }: Rated): number =>
    largestMagnitude(snapshots.flatMap((snapshot) => inner.map((at) => deflectionAt(problem.layout, snapshot, at))));
  const cures = (next: Rated, best: Rated): boolean =>
    next.residual < CURED_RESIDUAL * best.residual || swing(next) < CURED_GROWTH * swing(best);
  const attempts: Rated[] = [];
  for (const weight of WEIGHTS.filter((candidate) => candidate >= lightest)) {
    const marched = await march(problem, degree, weight, pause);
    const finite = marched.snapshots.every((cells) => cells.every((terms) => terms.every(Number.isFinite)));
    const residual = finite ? edgeResidual(problem, inner, marched.snapshots) : Infinity;
    attempts.push({ ...marched, degree, weight, residual });
    if (residual <= TOLERATED_EDGE_MISS || !marches) break;
  }
  return attempts.reduce((best, next) => (cures(next, best) ? next : best));
}
