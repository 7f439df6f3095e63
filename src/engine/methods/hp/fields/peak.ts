/** The deflection of largest magnitude: the best quadrature points are followed uphill within their elements. */
import { multiplyTransposedRight } from '../../../../numerics/dense';
import { heap } from '../../../../numerics/heap';
import { dubiner } from '../../../../numerics/polynomials';
import { referenceElement } from '../element/reference';
import type { Hit } from './locator';

/** Samples can miss this share of an element's own peak. */
const MARGIN = 0.1;
const MOST_CANDIDATES = 24;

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
}

function bestSample(element: number, degree: number, modes: Float64Array): Peak {
  const { points, weightedModes } = referenceElement(degree);
  const mark = heap.mark();
  const samples = heap.alloc(points.count);
  multiplyTransposedRight(
    1,
    points.count,
    modes.length,
    1,
    heap.store(modes),
    modes.length,
    weightedModes,
    modes.length,
    samples,
    points.count,
  );
  let [best, w] = [0, 0];
  for (let q = 0; q < points.count; q++) {
    const value = heap.f64[samples + q] / Math.sqrt(points.weights[q]);
    if (Math.abs(value) > Math.abs(w)) [best, w] = [q, value];
  }
  heap.release(mark);
  return { element, xi: points.xi[best], eta: points.eta[best], w };
}

/** A compass search that halves its step whenever no direction gains. */
function climb(start: Peak, degree: number, modes: Float64Array, firstStep: number, lastStep: number): Peak {
  const basis = new Float64Array(modes.length);
  let peak = start;
  for (let step = firstStep, moves = 0; step > lastStep && moves < 400; moves++) {
    const from = peak;
    for (const [dXi, dEta] of DIRECTIONS) {
      const room = dXi < 0 ? from.xi : dEta < 0 ? from.eta : 1 - from.xi - from.eta;
      if (room <= 0) continue;
      const [xi, eta] = [from.xi + dXi * Math.min(step, room), from.eta + dEta * Math.min(step, room)];
      dubiner(degree, xi, eta, basis);
      let w = 0;
      for (let i = 0; i < modes.length; i++) w += basis[i] * modes[i];
      if (Math.abs(w) > Math.abs(peak.w)) peak = { element: start.element, xi, eta, w };
    }
    if (peak === from) step /= 2;
  }
  return peak;
}

export function findPeak(degrees: number[], modesOf: (element: number) => Float64Array): Peak {
  const leaders = (peaks: Peak[], margin: number, most: number): Peak[] => {
    peaks.sort((a, b) => Math.abs(b.w) - Math.abs(a.w));
    return peaks.slice(0, most).filter(({ w }) => Math.abs(w) >= (1 - margin) * Math.abs(peaks[0].w));
  };
  const climbAll = (peaks: Peak[], firstStep: number, lastStep: number): Peak[] =>
    peaks.map((peak) => climb(peak, degrees[peak.element], modesOf(peak.element), firstStep, lastStep));
  const sampled = degrees.map((degree, element) => bestSample(element, degree, modesOf(element)));
  const rough = climbAll(leaders(sampled, MARGIN, MOST_CANDIDATES), 0.08, 0.009);
  return leaders(climbAll(leaders(rough, 1e-3, 8), 0.005, 1e-6), 0, 1)[0];
}
