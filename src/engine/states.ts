import type { Point } from '../model/types';
import { lazy } from '../numerics/memoise';
import { addScaled } from '../numerics/vectors';
import {
  byAxis,
  evenlyMoved,
  type InPlane,
  type PlateState,
  type Points,
  RESULTANTS,
  type Resultants,
} from './solution';

/** The same shape with its largest deflection made +1. A shape that moves only in the plane stays as it is. */
export function unitState(state: PlateState): PlateState {
  const factor = lazy(() => 1 / (state.peak().w || 1));
  const scaled = (values: Float64Array): Float64Array => {
    const scale = factor();
    return values.map((value) => value * scale);
  };
  return {
    deflection: (points) => scaled(state.deflection(points)),
    inPlane: (points) => byAxis((axis) => scaled(state.inPlane(points)[axis])),
    resultants(points) {
      const resultants = state.resultants(points);
      for (const name of RESULTANTS) resultants[name] = scaled(resultants[name]);
      return resultants;
    },
    peak: () => ({ w: state.peak().w * factor(), at: state.peak().at }),
  };
}

/** What a method can do for a sum of its states without evaluating each. */
interface Summing {
  peakOf(weights: Float64Array): ReturnType<PlateState['peak']>;
  sum(weights: Float64Array): PlateState;
}

interface Use {
  weights: Float64Array;
  /** How many new arrays of points it has been asked about. */
  asked: number;
  formed(): PlateState;
}

/** A sum that is asked about this many new arrays of points in a row is being searched. */
const SEARCHED = 8;
/** The sums that a search reads: one, or the two parts of a harmonic motion. */
const MOST_RECENT = 2;

/**
 * Sums of the given states. Each state is evaluated once for each array of points, however many sums there are. A search
 * asks one sum about many arrays instead, so that sum is formed outright.
 */
export function superposer(states: PlateState[], summing: Summing): (weights: Float64Array) => PlateState {
  const [deflections, resultants] = [new WeakMap<Points, Float64Array[]>(), new WeakMap<Points, Resultants[]>()];
  const slides = new WeakMap<Points, InPlane[]>();
  let recent: Use[] = [];

  function recall(weights: Float64Array): Use {
    const use = recent.find((own) => own.weights === weights) ?? {
      weights,
      asked: 0,
      formed: lazy(() => summing.sum(weights)),
    };
    recent = [use, ...recent.filter((own) => own !== use)].slice(0, MOST_RECENT);
    return use;
  }

  return (weights) => {
    /** Of every state; none where forming the sum is quicker. */
    function partsAt<Part>(
      known: WeakMap<Points, Part[]>,
      points: Points,
      of: (state: PlateState) => Part,
    ): Part[] | undefined {
      const use = recall(weights);
      if (!known.has(points) && ++use.asked <= SEARCHED) known.set(points, states.map(of));
      return known.get(points);
    }
    const sum = (parts: Float64Array[], points: Points): Float64Array =>
      parts.reduce((total, part, k) => addScaled(total, weights[k], part), new Float64Array(points.length / 2));
    return {
      deflection(points) {
        const parts = partsAt(deflections, points, (state) => state.deflection(points));
        return parts ? sum(parts, points) : recall(weights).formed().deflection(points);
      },
      inPlane(points) {
        const parts = partsAt(slides, points, (state) => state.inPlane(points));
        if (!parts) return recall(weights).formed().inPlane(points);
        return byAxis((axis) =>
          sum(
            parts.map((part) => part[axis]),
            points,
          ),
        );
      },
      resultants(points) {
        const parts = partsAt(resultants, points, (state) => state.resultants(points));
        if (!parts) return recall(weights).formed().resultants(points);
        const sums = RESULTANTS.map((name) => [
          name,
          sum(
            parts.map((part) => part[name]),
            points,
          ),
        ]);
        return Object.fromEntries(sums) as Resultants;
      },
      peak: lazy(() => summing.peakOf(weights)),
    };
  };
}

/** The same shape with the membrane forces and displacements of `background` added, times `factor`. */
export function withForces(state: PlateState, background: PlateState | null, factor = 1): PlateState {
  if (!background) return state;
  const resultants = (points: Points): Resultants => {
    const [own, added] = [state.resultants(points), background.resultants(points)];
    for (const name of ['Nx', 'Ny', 'Nxy'] as const) addScaled(own[name], factor, added[name]);
    return own;
  };
  const inPlane = (points: Points): InPlane => {
    const [own, added] = [state.inPlane(points), background.inPlane(points)];
    return byAxis((axis) => addScaled(own[axis], factor, added[axis]));
  };
  return { ...state, inPlane, resultants };
}

/** A flat plate with the given membrane forces. `at` is any point on it, and `moved` is NaN if loads cause them. */
export function flatState(forces: (x: number, y: number) => number[], at: Point, moved = 0): PlateState {
  const zeros = (points: Points): Float64Array => new Float64Array(points.length / 2);
  return {
    deflection: zeros,
    inPlane: (points) => evenlyMoved(points, moved),
    resultants(points) {
      const resultants = Object.fromEntries(RESULTANTS.map((name) => [name, zeros(points)])) as Resultants;
      for (let i = 0; 2 * i < points.length; i++)
        [resultants.Nx[i], resultants.Ny[i], resultants.Nxy[i]] = forces(points[2 * i], points[2 * i + 1]);
      return resultants;
    },
    peak: () => ({ w: 0, at }),
  };
}
