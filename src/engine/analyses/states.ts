import { lazy } from '../../numerics/memoise';
import { type PlateState, RESULTANTS } from '../solution';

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
