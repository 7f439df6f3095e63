/**
 * The discs around the points where plate theory leaves a field unbounded. The theory says nothing of lengths below the
 * thickness, so that is their radius, and an extreme outside them belongs to the model and not to the mesh.
 */
import { closestOnCurve, netArea } from '../../geometry/loops';
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { FieldQuantity } from '../field-names';
import { isFlat } from '../fields';
import { localThickness } from '../mechanics/local-thickness';
import type { SingularPoint, Solution } from '../solution';
import { factoredLoads } from './factored-loads';
import { innerLines, plateEdges } from './lines';
import { type PlanView, ring } from './plan';
import { statesBehind } from './shown';

/** Against the plate's size: how far from a point the sections that meet there are read. */
const ASIDE = 1e-5;
const SECTORS = 7;

const SOURCES = {
  deflection: [],
  moment: ['moments'],
  angle: ['moments'],
  shear: ['shears'],
  membrane: ['forces'],
  stress: ['moments', 'forces'],
} as const;

export interface Disc {
  at: Point;
  radius: number;
}

/** The first disc that holds a point, once its radius is multiplied by `widening`. */
export function discAt(discs: Disc[], point: Point, widening = 1): Disc | undefined {
  return discs.find(({ at, radius }) => distance(at, point) < widening * radius);
}

/** Whether a point is singular only for a point load that has no part in what is shown. */
function isIdle(solution: Solution, index: number, { at, radius }: SingularPoint): boolean {
  const { model, result } = solution;
  const isHere = (item: object): boolean => 'at' in item && distance(item.at as Point, at) <= radius;
  if (!result.cases || !model.loads?.some(isHere) || model.supports?.some(isHere)) return false;
  if (statesBehind(result, index).some((state) => factoredLoads(solution, state).some(isHere))) return false;
  const lines = [...plateEdges(model), ...innerLines(model)];
  return lines.every((line) => distance(line.point(closestOnCurve(line, at).t), at) > radius);
}

/** Where plate theory leaves a kind of field unbounded, in a state or a side of the envelope. */
export function unboundedPoints(solution: Solution, index: number, quantity: FieldQuantity): Point[] {
  const acts = (kind: 'moments' | 'shears' | 'forces'): boolean =>
    kind === 'forces' || !statesBehind(solution.result, index).every((state) => isFlat(solution.states[state]));
  return solution.singularPoints
    .filter((point) => SOURCES[quantity].some((kind) => point[kind] === 'unbounded' && acts(kind)))
    .filter((point) => !isIdle(solution, index, point))
    .map(({ at }) => at);
}

/** Where sections meet at a point, the thinnest gives the radius. */
export function singularDiscs(solution: Solution, index: number, plan: PlanView, quantity: FieldQuantity): Disc[] {
  const width = netArea(solution.model.outline, solution.model.holes) / plan.size;
  return unboundedPoints(solution, index, quantity).map((at) => {
    const around = [at, ...ring(at, ASIDE * plan.size, SECTORS).filter(plan.holds)];
    return { at, radius: localThickness(solution.sections(Float64Array.from(around.flat())), width) };
  });
}
