/**
 * A harmonic solution holds A and B of the motion A cos Ωt + B sin Ωt. Near a resonance A is almost zero, so the pair
 * is read turned in phase: the plate at the instant of its largest deflection, and a quarter cycle later.
 */

import { maxIndex } from 'd3-array';
import type { Point } from '../../model/types';
import { keptWith } from '../../numerics/memoise';
import { byAxis, type PlateState, type Points, RESULTANTS, type Resultants, type Solution } from '../solution';
import { planOf } from './plan';
import { pointAt } from './points';
import type { Inspected } from './survey';

interface Crest {
  amplitude: number;
  at: Point;
  /** Ωt in radians. */
  phase: number;
}

/** The spacings of the grids that close in on the crest, against the plate's size. */
const CLOSING_STEPS = [8e-3, 2e-3, 5e-4];
const GRID = [-2, -1, 0, 1, 2];

function crestOf({ solution, points }: Inspected, frequency: number): Crest {
  const pair = solution.states.slice(2 * frequency, 2 * frequency + 2);
  let crest: Crest = { amplitude: 0, at: [points[0], points[1]], phase: 0 };
  function consider(places: Points): void {
    const [a, b] = pair.map((state) => state.deflection(places));
    a.forEach((_, i) => {
      const amplitude = Math.hypot(a[i], b[i]);
      if (amplitude <= crest.amplitude) return;
      crest = { amplitude, at: [places[2 * i], places[2 * i + 1]], phase: Math.atan2(b[i], a[i]) };
    });
  }
  consider(points);
  // These find a sharp peak, as under a point load, which lies between the vertices.
  consider(Float64Array.from(pair.flatMap((state) => state.peak().at)));
  const plan = planOf(solution.model);
  for (const share of CLOSING_STEPS) {
    const [[x, y], step] = [crest.at, share * plan.size];
    const around = GRID.flatMap((i) => GRID.map((j): Point => [x + i * step, y + j * step]));
    consider(Float64Array.from([crest.at, ...around.filter((at) => plan.holds(at))].flat()));
  }
  return crest;
}

function turnedPair(inspected: Inspected, frequency: number): PlateState[] {
  const { states, membraneState } = inspected.solution;
  const [a, b] = states.slice(2 * frequency, 2 * frequency + 2);
  let found: Crest | undefined;
  const crest = (): Crest => (found ??= crestOf(inspected, frequency));
  return [0, Math.PI / 2].map((later): PlateState => {
    /** The forces of a prestress are in neither A nor B, since they do not swing. */
    function mix(first: Float64Array, second: Float64Array, steady?: Float64Array): Float64Array {
      const [cos, sin] = [Math.cos(crest().phase + later), Math.sin(crest().phase + later)];
      return first.map((value, i) => cos * value + sin * second[i] + (steady?.[i] ?? 0));
    }
    return {
      deflection: (points) => mix(a.deflection(points), b.deflection(points)),
      inPlane: (points) =>
        byAxis((axis) => mix(a.inPlane(points)[axis], b.inPlane(points)[axis], membraneState?.inPlane(points)[axis])),
      resultants(points) {
        const [first, second, steady] = [a.resultants(points), b.resultants(points), membraneState?.resultants(points)];
        const mixed = RESULTANTS.map((name) => [
          name,
          mix(first[name], second[name], name.startsWith('N') ? steady?.[name] : undefined),
        ]);
        return Object.fromEntries(mixed) as Resultants;
      },
      peak() {
        if (!later) return { w: crest().amplitude, at: crest().at };
        const w = this.deflection(inspected.points);
        const top = maxIndex(w, Math.abs);
        return { w: w[top], at: pointAt(inspected.points, top) };
      },
    };
  });
}

/** The solution as it is looked at, which differs only for a harmonic one. Files keep A and B. */
export const atCrests = keptWith((inspected: Inspected): Solution => {
  const { solution } = inspected;
  const states = solution.result.response?.flatMap((_, frequency) => turnedPair(inspected, frequency));
  return states ? { ...solution, states } : solution;
});

/** The largest amplitude over the plate, at the frequency that a state belongs to. */
export function harmonicPeak(inspected: Inspected, state: number): { state: number; w: number; at: Point } | null {
  const shown = atCrests(inspected).states[state & ~1];
  return shown ? { state, ...shown.peak() } : null;
}
