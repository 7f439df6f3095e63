import type { Point } from '../../model/types';
import { lazy } from '../../numerics/memoise';
import { addScaled } from '../../numerics/vectors';
import { type PlateState, type Points, RESULTANTS, type Resultants } from '../solution';

/** The same shape with its largest deflection made +1. A shape that moves only in the plane stays as it is. */
export function unitState(state: PlateState): PlateState {
  const factor = lazy(() => 1 / (state.peak().w || 1));
  const scaled = (values: Float64Array): Float64Array => {
    const scale = factor();
    return values.map((value) => value * scale);
  };
  return {
    deflection: (points) => scaled(state.deflection(points)),
    resultants(points) {
      const resultants = state.resultants(points);
      for (const name of RESULTANTS) resultants[name] = scaled(resultants[name]);
      return resultants;
    },
    peak: () => ({ w: state.peak().w * factor(), at: state.peak().at }),
  };
}

/** Sums of the given states. Each state is evaluated once for each array of points, however many sums there are. */
export function superposer(
  states: PlateState[],
  peakOf: (weights: Float64Array) => ReturnType<PlateState['peak']>,
): (weights: Float64Array) => PlateState {
  const perPoints = <Value>(evaluate: (state: PlateState, points: Points) => Value): ((points: Points) => Value[]) => {
    const known = new WeakMap<Points, Value[]>();
    return (points) => {
      const values = known.get(points) ?? states.map((state) => evaluate(state, points));
      known.set(points, values);
      return values;
    };
  };
  const deflections = perPoints((state, points) => state.deflection(points));
  const resultants = perPoints((state, points) => state.resultants(points));
  return (weights) => {
    const sum = (parts: Float64Array[], points: Points): Float64Array =>
      parts.reduce((total, part, k) => addScaled(total, weights[k], part), new Float64Array(points.length / 2));
    return {
      deflection: (points) => sum(deflections(points), points),
      resultants: (points) =>
        Object.fromEntries(
          RESULTANTS.map((name) => [
            name,
            sum(
              resultants(points).map((part) => part[name]),
              points,
            ),
          ]),
        ) as Resultants,
      peak: lazy(() => peakOf(weights)),
    };
  };
}

/** The same shape with the membrane forces of `background` added, times `factor`. */
export function withForces(state: PlateState, background: PlateState | null, factor = 1): PlateState {
  if (!background) return state;
  const resultants = (points: Points): Resultants => {
    const [own, added] = [state.resultants(points), background.resultants(points)];
    for (const name of ['Nx', 'Ny', 'Nxy'] as const) addScaled(own[name], factor, added[name]);
    return own;
  };
  return { ...state, resultants };
}

/** A flat plate with the given membrane forces. `at` is any point on it. */
export function flatState(forces: (x: number, y: number) => number[], at: Point): PlateState {
  const zeros = (points: Points): Float64Array => new Float64Array(points.length / 2);
  return {
    deflection: zeros,
    resultants(points) {
      const resultants = Object.fromEntries(RESULTANTS.map((name) => [name, zeros(points)])) as Resultants;
      for (let i = 0; 2 * i < points.length; i++)
        [resultants.Nx[i], resultants.Ny[i], resultants.Nxy[i]] = forces(points[2 * i], points[2 * i + 1]);
      return resultants;
    },
    peak: () => ({ w: 0, at }),
  };
}
