/** Fields as files hold them. Under a column's head they are left out, since a zero there would read as a result. */
import { type SampledFields, sampleFields } from '../engine/fields';
import { type Side, sampleEnvelope } from '../engine/post/envelope';
import { blankHeads } from '../engine/post/heads';
import type { PlateState, Points, Solution } from '../engine/solution';

export function fieldsAt(solution: Solution, state: PlateState, points: Points): SampledFields {
  return blankHeads(solution.model, points, sampleFields(solution, state, points));
}

export function envelopeAt(solution: Solution, points: Points): Record<Side, SampledFields> {
  const { max, min } = sampleEnvelope(solution, points);
  return { max: blankHeads(solution.model, points, max), min: blankHeads(solution.model, points, min) };
}
