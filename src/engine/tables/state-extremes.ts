/** Where the fields of the states in a table have their extremes. */

import type { Point } from '../../model/types';
import type { FieldName } from '../field-names';
import { extremePoints, fieldsAt } from '../post/sampling';
import { byAxis, type PlateState, type Points, RESULTANTS, type Resultants, type Solution } from '../solution';

/** Of more times or frequencies than this, a field is searched only where the spread shows it greatest and least. */
const MOST_SEARCHED = 12;

/** A harmonic solution with one state for each frequency, which holds the amplitudes. */
function amplitudesOf(solution: Solution): Solution {
  const size = (a: Float64Array, b: Float64Array): Float64Array => a.map((value, i) => Math.hypot(value, b[i]));
  const states = (solution.result.response ?? []).map((_, k): PlateState => {
    const [cosine, sine] = solution.states.slice(2 * k, 2 * k + 2);
    return {
      peak: () => cosine.peak(),
      deflection: (points) => size(cosine.deflection(points), sine.deflection(points)),
      inPlane: (points) => byAxis((axis) => size(cosine.inPlane(points)[axis], sine.inPlane(points)[axis])),
      resultants(points) {
        const [a, b] = [cosine.resultants(points), sine.resultants(points)];
        return Object.fromEntries(RESULTANTS.map((name) => [name, size(a[name], b[name])])) as Resultants;
      },
    };
  });
  return { ...solution, states };
}

/** Each state that holds the greatest or least value of some fields on the spread, with those fields. */
function leadingStates(
  solution: Solution,
  chosen: number[],
  names: FieldName[],
  spread: Points,
): [number, FieldName[]][] {
  const leaders = names.flatMap((name) => [1, -1].map((sign) => ({ name, sign, index: chosen[0], height: -Infinity })));
  for (const index of chosen) {
    const fields = fieldsAt(solution, index, spread);
    for (const leader of leaders) {
      for (const value of fields[leader.name]) {
        if (leader.sign * value > leader.height) Object.assign(leader, { index, height: leader.sign * value });
      }
    }
  }
  return [...new Set(leaders.map(({ index }) => index))].map((index) => [
    index,
    names.filter((name) => leaders.some((leader) => leader.index === index && leader.name === name)),
  ]);
}

/** `chosen` counts the loadings, steps, times or driving frequencies. */
export function stateExtremes(solution: Solution, chosen: number[], names: FieldName[], spread: Points): Point[] {
  const { response, cases } = solution.result;
  const searched = response ? amplitudesOf(solution) : solution;
  const wanted =
    cases || chosen.length <= MOST_SEARCHED
      ? chosen.map((index): [number, FieldName[]] => [index, names])
      : leadingStates(searched, chosen, names, spread);
  return wanted.flatMap(([index, own]) => extremePoints(searched, index, own, response && [1]));
}
