import { FIELDS, type FieldName } from '../../engine/fields';
import { type Disc, singularDiscs } from '../../engine/post/discs';
import { planOf } from '../../engine/post/plan';
import { sampleShown, shownCount, shownDeflection } from '../../engine/post/shown';
import { netArea } from '../../geometry/loops';
import { largestMagnitude } from '../../numerics/vectors';
import type { Held } from '../held';
import type { Picture, PictureChoice, Surface } from '../protocol';
import { colourRange } from './colour-range';

/** A vertex's slope is the area-weighted mean of its triangles', which is enough for lighting. */
function shapeOf({ points, triangles }: Surface, deflection: Float64Array, peak: number): Float32Array {
  const shape = new Float32Array(3 * deflection.length);
  const areas = new Float32Array(deflection.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [triangles[first], triangles[first + 1], triangles[first + 2]];
    const bx = points[2 * b] - points[2 * a];
    const by = points[2 * b + 1] - points[2 * a + 1];
    const cx = points[2 * c] - points[2 * a];
    const cy = points[2 * c + 1] - points[2 * a + 1];
    const riseB = (deflection[b] - deflection[a]) / peak;
    const riseC = (deflection[c] - deflection[a]) / peak;
    for (let corner = first; corner < first + 3; corner++) {
      const vertex = triangles[corner];
      shape[3 * vertex + 1] += riseB * cy - riseC * by;
      shape[3 * vertex + 2] += riseC * bx - riseB * cx;
      areas[vertex] += bx * cy - by * cx;
    }
  }
  deflection.forEach((w, vertex) => {
    shape[3 * vertex] = w / peak;
    shape[3 * vertex + 1] /= areas[vertex] || 1;
    shape[3 * vertex + 2] /= areas[vertex] || 1;
  });
  return shape;
}

/**
 * A gap takes the value of its largest neighbour, since one NaN would blank every triangle around it. So the colours
 * at the rim of a column's head run on under it.
 */
function withoutGaps({ triangles }: Surface, field: Float64Array): Float32Array {
  const values = new Float32Array(field);
  for (let spreading = !values.every(Number.isFinite); spreading; ) {
    const known = values.slice();
    spreading = false;
    triangles.forEach((vertex, corner) => {
      if (Number.isFinite(known[vertex])) return;
      const first = corner - (corner % 3);
      for (const other of triangles.subarray(first, first + 3)) {
        if (!Number.isFinite(known[other])) continue;
        if (Number.isFinite(values[vertex]) && Math.abs(known[other]) <= Math.abs(values[vertex])) continue;
        values[vertex] = known[other];
        spreading = true;
      }
    });
  }
  return values.map((value) => (Number.isFinite(value) ? value : 0));
}

function sample(held: Held, state: number, field: FieldName): { w: Float64Array; values: Float64Array } {
  const { solution, points } = held;
  if (held.sampled?.state !== state) {
    if (field === 'w') {
      const w = shownDeflection(solution, state, points);
      return { w, values: w };
    }
    held.sampled = { state, fields: sampleShown(solution, state, points) };
  }
  return { w: held.sampled.fields.w, values: held.sampled.fields[field] };
}

/** A spike shows at the vertices nearest to it, however far those lie outside its disc. */
function spikesOf({ solution, points }: Held, state: number, field: FieldName): Disc[] {
  const { model } = solution;
  const discs = singularDiscs(solution, state, planOf(model), FIELDS[field].quantity);
  const spacing = Math.sqrt(netArea(model.outline, model.holes) / (points.length / 2));
  return discs.map(({ at, radius }) => ({ at, radius: Math.max(radius, 2 * spacing) }));
}

/** A state past the last, as after asking for fewer modes, gives the last. */
export function picture(held: Held, choice: PictureChoice): Picture {
  const state = Math.min(choice.state, shownCount(held.solution) - 1);
  const sampled = sample(held, state, choice.field);
  // A section without a thickness has no stresses, and must not borrow those of its neighbours.
  const stress = FIELDS[choice.field].quantity === 'stress';
  const own = stress ? sampled.values.map((value, i) => (held.surface.thickness[i] > 0 ? value : 0)) : sampled.values;
  const values = withoutGaps(held.surface, own);
  const range = colourRange(held.surface, values, spikesOf(held, state, choice.field));
  const clipped = values.some((value) => value < range[0] || value > range[1]);
  const peak = largestMagnitude(sampled.w);
  return {
    state,
    field: choice.field,
    shape: shapeOf(held.surface, sampled.w, peak || 1),
    peak,
    values,
    range,
    clipped,
  };
}
