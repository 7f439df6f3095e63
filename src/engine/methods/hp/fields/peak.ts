/** The deflection of largest magnitude: the best quadrature points are followed uphill within their elements. */
import { multiplyTransposedRight } from '../../../../numerics/dense';
import { heap } from '../../../../numerics/heap';
import { dubiner } from '../../../../numerics/polynomials';
import { referenceElement } from '../element/reference';
import type { Hit } from './locator';

/** How far an element's peak can lie above its best sample, and above a rough search, against its own range of w. */
const MARGIN = { sampled: 0.08, rough: 1e-3 };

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
  let [best, w, least, most] = [0, 0, Infinity, -Infinity];
  for (let q = 0; q < points.count; q++) {
    const value = heap.f64[samples + q] / Math.sqrt(points.weights[q]);
    least = Math.min(least, value);
    most = Math.max(most, value);
    if (Math.abs(value) <= Math.abs(w)) continue;
    best = q;
    w = value;
  }
  heap.release(mark);
  return { element, xi: points.xi[best], eta: points.eta[best], w, range: most - least };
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
      if (Math.abs(w) > Math.abs(peak.w)) peak = { ...start, xi, eta, w };
    }
    if (peak === from) step /= 2;
  }
  return peak;
}

export function findPeak(degrees: number[], modesOf: (element: number) => Float64Array): Peak {
  /** Climbs from those that could still beat the best so far, and gives them with the best first. */
  const improve = (peaks: Peak[], margin: number, firstStep: number, lastStep: number): Peak[] => {
    const hope = ({ w, range }: Peak): number => Math.abs(w) + margin * range;
    const climbed: Peak[] = [];
    let best = -1;
    for (const start of peaks.sort((a, b) => hope(b) - hope(a))) {
      if (hope(start) <= best * (1 + 1e-12)) break;
      const peak = climb(start, degrees[start.element], modesOf(start.element), firstStep, lastStep);
      climbed.push(peak);
      best = Math.max(best, Math.abs(peak.w));
    }
    return climbed.sort((a, b) => Math.abs(b.w) - Math.abs(a.w));
  };
  const sampled = degrees.map((degree, element) => bestSample(element, degree, modesOf(element)));
  return improve(improve(sampled, MARGIN.sampled, 0.08, 0.009), MARGIN.rough, 0.005, 1e-6)[0];
}
