/** A load along an edge that may kink, jump or peak between the edge's own quadrature points. */
import { compileField, constantValue } from '../../../model/expression';
import { compileBounds, type Interval } from '../../../model/expression-bounds';
import type { Field } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { addScaled, dot, largestMagnitude } from '../../../numerics/vectors';
import { type Problem, toModel } from '../../problem/problem';
import type { EdgeSample } from './edge-samples';

/** As shares of the edge: the shortest piece, and how far inside its ends a piece is checked. */
const SHORTEST = 1e-10;
const INSET = 1e-9;

/** Bounds that stay too wide, as those of x − x do, are given up after this many pieces. */
const MOST_PIECES = 4000;

/** Bounds that pass the samples by their own spread and this share of the load may hide a peak. */
const HIDDEN = 0.01;

function lagrange(nodes: Float64Array, s: number): Float64Array {
  return nodes.map((own, i) =>
    nodes.reduce((product, other, j) => (j === i ? product : (product * (s - other)) / (own - other)), 1),
  );
}

const span = (values: number[]): Interval => [Math.min(...values), Math.max(...values)];

/** Gives the force at each sample of an edge that does the same work as the load on every polynomial that they fix. */
export function lumpAlongEdges(problem: Problem, field: Field, path: string): (samples: EdgeSample[]) => Float64Array {
  const even = constantValue(field);
  if (even !== null) return (samples) => Float64Array.from(samples, ({ length }) => even * length);
  const [load, bounds] = [compileField(field, path), compileBounds(field)];
  return (samples) => {
    const { points, weights } = gaussLegendre(samples.length);
    const [xs, ys] = [0, 1].map((axis) => Float64Array.from(samples, ({ at }) => at[axis]));
    const speeds = weights.map((weight, i) => samples[i].length / weight);
    const ends = [INSET, 1 - INSET].map((s) => lagrange(points, s));
    const forces = new Float64Array(samples.length);
    const pieces: Interval[] = [[0, 1]];
    let scale = 0;
    for (const [from, to] of pieces) {
      const shapes = [...points, INSET, 1 - INSET].map((s) => lagrange(points, from + s * (to - from)));
      const places = shapes.map((shape) => toModel(problem, [dot(shape, xs), dot(shape, ys)]));
      const values = places.map((place) => load(...place));
      const inside = Float64Array.from(values.slice(0, -2));
      scale = Math.max(scale, largestMagnitude(inside));
      const [low, high] = bounds(span(places.map(([x]) => x)), span(places.map(([, y]) => y)));
      const [least, most] = span(values);
      const hides = Math.max(high - most, least - low) > most - least + HIDDEN * scale;
      const misfit = largestMagnitude(ends.map((end, k) => dot(end, inside) - values[inside.length + k]));
      const rough = misfit > 0.01 * problem.tolerance * scale;
      if ((rough || hides) && to - from > SHORTEST && pieces.length < (rough ? 2 : 1) * MOST_PIECES) {
        pieces.push([from, (from + to) / 2], [(from + to) / 2, to]);
        continue;
      }
      for (const [q, value] of inside.entries())
        addScaled(forces, value * weights[q] * (to - from) * dot(shapes[q], speeds), shapes[q]);
    }
    return forces;
  };
}
