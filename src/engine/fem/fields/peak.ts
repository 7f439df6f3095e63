/** The deflection of largest magnitude: the best quadrature points are followed uphill within their elements. */
import type { Point } from '../../../model/types';

import { read, stored } from '../../../numerics/block';
import { multiplyTransposedRight } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { dubiner } from '../../../numerics/polynomials';
import { climb } from '../../../numerics/summit';
import { dot, largestMagnitude } from '../../../numerics/vectors';
import { referenceElement } from '../reference/triangle';
import type { Hit } from './locator';

/** How far an element's peak can lie above its best sample, and above a rough search, against its own range of w. */
const MARGIN = { sampled: 0.08, rough: 1e-3 };

/** In an element's own coordinates. Samples any closer lead to the same peak. */
const APART = 0.4;

/** Along the three edges, both ways, so that a peak on an edge can be followed. */
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, -1],
  [-1, 1],
];

export interface Peak extends Hit {
  w: number;
  /** How much w varies over the element. */
  range: number;
}

/** The sum of the squares of the modes of each degree. They lie `step` apart from `first` on. */
export function squaresByDegree(
  degree: number,
  modes: Float64Array,
  first = 0,
  step = 1,
  out = new Float64Array(degree + 1),
): Float64Array {
  for (let d = 0, i = first; d <= degree; d++) {
    let squares = 0;
    for (const end = i + (d + 1) * step; i < end; i += step) squares += modes[i] * modes[i];
    out[d] = squares;
  }
  return out;
}

/** What |w| stays under. The modes of degree d together reach at most √2 (d + 1)^1.5 times their norm, as at a vertex. */
export function ceilingOf(squares: Float64Array): number {
  let bound = 0;
  for (let d = 0; d < squares.length; d++) bound += (d + 1) * Math.sqrt(2 * (d + 1) * squares[d]);
  return bound * (1 + 1e-12);
}

/** An element can hold several peaks of nearly one height, so every high part of it that could pass `best` gets a start. */
function bestSamples(element: number, degree: number, modes: Float64Array, best: number): Peak[] {
  const { points, weightedModes } = referenceElement(degree);
  const values = heap.scope(() => read(multiplyTransposedRight(stored(modes, 1), weightedModes)));
  let [least, most] = [Infinity, -Infinity];
  for (let q = 0; q < values.length; q++) {
    values[q] /= Math.sqrt(points.weights[q]);
    least = Math.min(least, values[q]);
    most = Math.max(most, values[q]);
  }
  const range = most - least;
  const floor = Math.max(most, -least, best) - MARGIN.sampled * range;
  const high: number[] = [];
  for (let q = 0; q < values.length; q++) if (!(Math.abs(values[q]) < floor)) high.push(q);
  const starts: Peak[] = [];
  for (const q of high.sort((a, b) => Math.abs(values[b]) - Math.abs(values[a]))) {
    const [xi, eta] = [points.xi[q], points.eta[q]];
    if (starts.some((start) => Math.abs(start.xi - xi) + Math.abs(start.eta - eta) < APART)) continue;
    starts.push({ element, xi, eta, w: values[q], range });
  }
  return starts;
}

/** A step along each edge, as far as the element goes. */
function around([xi, eta]: Point, step: number): Point[] {
  const places: Point[] = [];
  for (const [dXi, dEta] of DIRECTIONS) {
    const length = Math.min(step, dXi < 0 ? xi : dEta < 0 ? eta : 1 - xi - eta);
    if (length > 0) places.push([xi + dXi * length, eta + dEta * length]);
  }
  return places;
}

function climbFrom(start: Peak, degree: number, modes: Float64Array, steps: [number, number]): Peak {
  const basis = new Float64Array(modes.length);
  const deflection = (at: Point): number => {
    dubiner(degree, at[0], at[1], basis);
    return dot(basis, modes);
  };
  const at = climb<Point>((place) => Math.abs(deflection(place)), [start.xi, start.eta], around, steps);
  return { ...start, xi: at[0], eta: at[1], w: deflection(at) };
}

export function findPeak(
  degrees: number[],
  modesOf: (element: number) => Float64Array,
  ceilings: Float64Array = Float64Array.from(degrees, (degree, element) =>
    ceilingOf(squaresByDegree(degree, modesOf(element))),
  ),
): Peak {
  /** Climbs from those that could still beat the best so far, and gives them with the best first. */
  const improve = (peaks: Peak[], margin: number, steps: [number, number]): Peak[] => {
    const hope = ({ w, range }: Peak): number => Math.abs(w) + margin * range;
    const climbed: Peak[] = [];
    let best = -1;
    for (const start of peaks.sort((a, b) => hope(b) - hope(a))) {
      if (hope(start) <= best * (1 + 1e-12)) break;
      const peak = climbFrom(start, degrees[start.element], modesOf(start.element), steps);
      climbed.push(peak);
      best = Math.max(best, Math.abs(peak.w));
    }
    return climbed.sort((a, b) => Math.abs(b.w) - Math.abs(a.w));
  };
  const sampled: Peak[] = [];
  let reached = 0;
  const sample = (element: number): void => {
    const starts = bestSamples(element, degrees[element], modesOf(element), reached);
    sampled.push(...starts);
    reached = Math.max(reached, Math.abs(starts[0]?.w ?? 0));
  };
  const highest = Math.max(0, ceilings.indexOf(largestMagnitude(ceilings)));
  sample(highest);
  const rivals = degrees
    .map((_, element) => element)
    .filter((element) => element !== highest && ceilings[element] > reached);
  for (const element of rivals.sort((a, b) => ceilings[b] - ceilings[a]))
    if (ceilings[element] > reached) sample(element);
  return improve(improve(sampled, MARGIN.sampled, [0.08, 0.009]), MARGIN.rough, [0.005, 1e-6])[0];
}
