/** The rigid motion in the plane that fits a solution best: the least ∫ |(u, v) − motion|² among those that no edge holds. */
import { dubiner, triangleModes } from '../../../numerics/polynomials';
import { divided, type Row, zeros } from '../../../numerics/small-matrix';
import { addScaled, dot } from '../../../numerics/vectors';
import type { PlateZone, Problem } from '../../problem/problem';
import { inPlaneMotions } from '../../problem/stability';
import { FIRST_SLIDE, kinematicsOf, viewElement } from '../element/kinematics';
import type { FineMesh } from '../mesh/fine-mesh';

export const AXES = ['u', 'v'] as const;

/** On a straight element a rigid motion is linear, so only the lowest modes see it. */
const LOWEST_DEGREE = 3;

/** Takes the modes of u or v on each element, and gives that motion's (u, v) at a point of the model. */
export type MotionFit = (
  modesOf: (element: number, axis: number) => Float64Array,
) => (x: number, y: number) => number[];

export function freeMotionFit(problem: Problem, { elements }: FineMesh, zones: PlateZone[]): MotionFit {
  const free = inPlaneMotions(problem);
  if (free.length === 0) return () => () => [0, 0];
  const { centre, size } = problem.domain.frame;
  const motionsAt = (x: number, y: number): Row[] => {
    const rigid = kinematicsOf(problem).rigidMotions([(x - centre[0]) / size, (y - centre[1]) / size]);
    return AXES.map((axis) => free.map((motion) => dot(motion, rigid[axis].slice(FIRST_SLIDE))));
  };
  const normal = zeros(free.length, free.length);
  /** For each element, axis and motion, its integral against each mode. */
  const moments = elements.map((element, e) => {
    const degree = element.curved ? element.degree : LOWEST_DEGREE;
    const { sites, reference } = viewElement(problem, { ...element, degree }, zones[e].section, true);
    const basis = new Float64Array(triangleModes(element.curved ? degree : 1));
    const own = AXES.map(() => free.map(() => new Float64Array(basis.length)));
    sites.forEach(({ x, y, root }, q) => {
      dubiner(element.curved ? degree : 1, reference.points.xi[q], reference.points.eta[q], basis);
      for (const [axis, moves] of motionsAt(x, y).entries()) {
        for (const [k, move] of moves.entries()) {
          addScaled(own[axis][k], root ** 2 * move, basis);
          for (const [l, other] of moves.entries()) normal[k][l] += root ** 2 * move * other;
        }
      }
    });
    return own;
  });
  return (modesOf) => {
    const right = zeros(free.length, 1);
    for (const [e, axes] of moments.entries())
      for (const [axis, own] of axes.entries()) {
        const modes = modesOf(e, axis);
        for (const [k, weights] of own.entries()) right[k][0] += dot(weights, modes);
      }
    const amounts = divided(normal, right).flat();
    return (x, y) => motionsAt(x, y).map((moves) => dot(amounts, moves));
  };
}
