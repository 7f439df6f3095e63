import type { Surface } from '../../worker/protocol';

/** Values below these shares of the range have no sign. On an edge a moment meets its condition only roughly. */
const NOISE = { inside: 1e-5, edge: 2e-3 };
const [POSITIVE, NEGATIVE] = [1, 2];

/**
 * Gives 1 at each vertex around which the field changes sign, and 0 elsewhere. The zero contour is drawn only there,
 * since it would fray along a supported edge, where the field touches zero without crossing it.
 */
export function zeroCrossings({ triangles, boundaries }: Surface, values: Float32Array, span: number): Float32Array {
  const signOf = (value: number, noise: number): number =>
    Math.abs(value) <= noise * span ? 0 : value > 0 ? POSITIVE : NEGATIVE;
  const signs = values.map((value) => signOf(value, NOISE.inside));
  for (const ring of boundaries) for (const vertex of ring) signs[vertex] = signOf(values[vertex], NOISE.edge);
  const around = new Float32Array(values.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const met = signs[triangles[first]] | signs[triangles[first + 1]] | signs[triangles[first + 2]];
    for (let corner = first; corner < first + 3; corner++) around[triangles[corner]] |= met;
  }
  return around.map((met) => Number(met === (POSITIVE | NEGATIVE)));
}
