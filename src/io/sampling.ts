/** Fields as files hold them. Under a column's head they are left out, since a zero there would read as a result. */
import { type SampledFields, sampleFields } from '../engine/fields';
import { type Side, sampleEnvelope } from '../engine/post/envelope';
import { blankHeads, columnsOf, rimOf } from '../engine/post/heads';
import type { PlateState, Points, Solution } from '../engine/solution';
import { loopContains } from '../geometry/loops';

export function fieldsAt(solution: Solution, state: PlateState, points: Points): SampledFields {
  return blankHeads(solution.model, points, sampleFields(solution, state, points));
}

export function envelopeAt(solution: Solution, points: Points): Record<Side, SampledFields> {
  const { max, min } = sampleEnvelope(solution, points);
  return { max: blankHeads(solution.model, points, max), min: blankHeads(solution.model, points, min) };
}

/** Against a head's size: a point this close to a corner of unbounded moments has an arbitrary value. */
const NEAR_CORNER = 0.02;

/** `points`, and then points around each column's face, where hogging is worst and an even spread would miss it. */
export function withColumnFaces({ model, singularPoints }: Solution, points: Points): Points {
  const { outline, holes = [] } = model;
  const corners = singularPoints.filter(({ moments }) => moments === 'unbounded');
  const faces = columnsOf(model).flatMap((column) => {
    const reach = NEAR_CORNER * (column.radius ?? Math.min(...(column.size ?? [0])));
    return rimOf(column).filter(
      (point) =>
        loopContains(outline, point) &&
        !holes.some((hole) => loopContains(hole, point)) &&
        corners.every(({ at }) => Math.hypot(at[0] - point[0], at[1] - point[1]) > reach),
    );
  });
  return Float64Array.from([...points, ...faces.flat()]);
}
