/** How far a field may be out at given points, where the method can tell that point by point. */
import type { FieldQuantity } from '../field-names';
import type { SectionProperties } from '../mechanics/section';
import { faceStresses, vonMises } from '../mechanics/stresses';
import type { Vector3 } from '../mechanics/symmetric3';
import type { PointError, Points, Solution } from '../solution';
import { statesBehind } from './shown';

const NONE: Vector3 = [0, 0, 0];
const UNITS: Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
];

/** The stresses that a unit moment and a unit force cause, on the worse face and along the worse axis. */
function unitStresses(section: SectionProperties): Omit<PointError, 'shear'> {
  const stresses = faceStresses(section);
  const worst = (faces: ReturnType<typeof stresses>[]): number =>
    Math.max(...faces.flatMap(({ top, bottom }) => [vonMises(top), vonMises(bottom)])) || 0;
  return {
    moment: worst(UNITS.map((unit) => stresses(NONE, unit))),
    force: worst(UNITS.map((unit) => stresses(unit, NONE))),
  };
}

function stressMargins(solution: Solution, points: Points, errors: PointError[]): number[] {
  const known = new Map<SectionProperties, ReturnType<typeof unitStresses>>();
  return solution.sections(points).map((section, i) => {
    const unit = known.get(section) ?? unitStresses(section);
    known.set(section, unit);
    return unit.moment * errors[i].moment + unit.force * errors[i].force;
  });
}

const KINDS = { moment: 'moment', shear: 'shear', membrane: 'force' } as const;

/** In the field's own unit, for a state or a side of the envelope; `null` where there is no such estimate. */
export function marginsAt(solution: Solution, index: number, quantity: FieldQuantity, points: Points): number[] | null {
  const { pointErrors, result } = solution;
  if (!pointErrors || result.error === null || quantity === 'deflection' || quantity === 'angle') return null;
  return statesBehind(result, index)
    .map((state) => {
      const errors = pointErrors(state, points);
      return quantity === 'stress'
        ? stressMargins(solution, points, errors)
        : errors.map((own) => own[KINDS[quantity]]);
    })
    .reduce((worst, own) => worst.map((margin, i) => Math.max(margin, own[i])));
}
