/** Exact images of loops and formulas under a stretch or a shear. */

import { Arc } from '../../../geometry/curves';
import { conics, mapLoop, type PointMap } from '../../../geometry/images';
import { loopCurves } from '../../../geometry/loops';
import { cross, minus } from '../../../geometry/plane';
import { toDigits } from '../../../model/rounding';
import type { Edge, EllipseLoop, Field, Loop, Point } from '../../../model/types';
import { tidy } from '../../../model/units';

const DEGREE = Math.PI / 180;
/** The most that one conic piece of an arc turns. */
const WIDEST_PIECE = (2 * Math.PI) / 3;

/** The id of a later piece of an edge that had to be cut. */
export const pieceId = (id: string, piece: number): string => `${id} (piece ${piece + 1})`;

function conicPieces(edge: Edge, arc: Arc): Edge[] {
  return conics(arc, WIDEST_PIECE).map(({ from, curve }, piece) =>
    piece === 0
      ? { ...edge, curve }
      : { ...edge, from, curve, ...(edge.id !== undefined && { id: pieceId(edge.id, piece) }) },
  );
}

function ellipseImage(loop: EllipseLoop, map: PointMap): EllipseLoop {
  const { center, radii, angle = 0 } = loop;
  const [cos, sin] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE)];
  const image = map(center);
  const u = minus(map([center[0] + radii[0] * cos, center[1] + radii[0] * sin]), image);
  const v = minus(map([center[0] - radii[1] * sin, center[1] + radii[1] * cos]), image);
  // The axes are the eigenvectors of u uᵀ + v vᵀ. The first is the one nearer to x.
  const [xx, yy, xy] = [u[0] ** 2 + v[0] ** 2, u[1] ** 2 + v[1] ** 2, u[0] * u[1] + v[0] * v[1]];
  const turn = Math.abs(xy) < 1e-12 * (xx + yy) ? 0 : Math.atan((2 * xy) / (xx - yy)) / 2;
  const first = Math.sqrt(xx * Math.cos(turn) ** 2 + xy * Math.sin(2 * turn) + yy * Math.sin(turn) ** 2);
  const second = Math.abs(cross(u, v)) / first;
  return { ...loop, center: image, radii: [tidy(first), tidy(second)], angle: tidy(turn / DEGREE) };
}

/** A spline is drawn again through the images of its points, which is close to its own image. */
export function loopImage(loop: Loop, map: PointMap): Loop {
  if (loop.type === 'ellipse') return ellipseImage(loop, map);
  if (loop.type === 'circle') {
    const { radius, ...rest } = loop;
    return ellipseImage({ ...rest, type: 'ellipse', radii: [radius, radius] }, map);
  }
  const edges = loopCurves(loop).flatMap((curve, i) =>
    curve instanceof Arc ? conicPieces(loop.edges[i], curve) : [loop.edges[i]],
  );
  return mapLoop({ ...loop, edges }, map);
}

/** Rewrites a formula so that each value goes where an affine `map` takes its point. `size` is that of the plate. */
export function fieldImage(map: PointMap, origin: Point, size: number): (field: Field) => Field {
  const image = map(origin);
  const u = minus(map([origin[0] + size, origin[1]]), image);
  const v = minus(map([origin[0], origin[1] + size]), image);
  const scale = size / cross(u, v);
  const rows = { x: [v[1] * scale, -v[0] * scale], y: [-u[1] * scale, u[0] * scale] };
  const [x, y] = (['x', 'y'] as const).map((name, axis) => {
    const factors = rows[name].map((factor) => (Math.abs(factor) < 1e-11 ? 0 : toDigits(factor, 12)));
    const offset = origin[axis] - factors[0] * image[0] - factors[1] * image[1];
    const terms = factors.flatMap((factor, k) => (factor === 0 ? [] : factor === 1 ? 'xy'[k] : `${factor}*${'xy'[k]}`));
    if (Math.abs(offset) > 1e-11 * size) terms.push(String(tidy(offset)));
    const text = terms.join('+').replaceAll('+-', '-');
    return text === name ? name : `(${text})`;
  });
  return (field) =>
    typeof field === 'number' ? field : field.replace(/\b[xy]\b/gi, (name) => (name.toLowerCase() === 'x' ? x : y));
}
