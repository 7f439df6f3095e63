/** The plate in its own axes, with its longer side scaled to 1, cut into subdomains, with rules for its integrals. */
import { displayMesh } from '../../../geometry/display-mesh';
import { curveLength, fromUnit, toUnit } from '../../../geometry/loops';
import { boxAround, clamp, cross, minus, norm, times } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { type Matrix, tabulate } from '../../../numerics/matrix';
import { orthonormalLegendre } from '../../../numerics/polynomials';
import { gaussLegendre } from '../../../numerics/quadrature';
import { plateSize } from '../../post/probes';
import { type BoundaryEdge, boundaryEdges, type EdgePoint } from '../common/edge-operators';
import { termCount, termPowers } from '../common/polynomial';
import { rectangleOf } from '../common/rectangle';

export interface Layout {
  model: Model;
  /** The longer side, in metres. */
  size: number;
  /** The local x axis, in the model's. */
  axis: Point;
  extent: Point;
  divisions: number;
  /** Row by row. Each subdomain's polynomials are centred on it. */
  centres: Point[];
  /** Sampled in local coordinates. */
  edges: (Pick<BoundaryEdge, 'condition' | 'sample'> & { straight: boolean; length: number })[];
  toLocal(at: Point): Point;
  toModel(at: Point): Point;
  cellAt(at: Point): number;
}

/** Along the longest straight edge. Monomials that lie askew to a slender plate are nearly dependent on it. */
function ownAxis({ outline }: Model, edges: BoundaryEdge[]): Point {
  const angle = outline.type === 'ellipse' ? ((outline.angle ?? 0) * Math.PI) / 180 : 0;
  const chords = edges.filter(({ curve }) => curve.straight).map(({ curve }) => curve.velocity(0));
  const longest = chords.find((chord) => chords.every((other) => norm(other) < norm(chord) * (1 + 1e-6)));
  return longest ? times(longest, 1 / norm(longest)) : [Math.cos(angle), Math.sin(angle)];
}

export function layOut(model: Model, divisions: number): Layout {
  const { outline } = model;
  const frame = { centre: outline.type === 'path' ? outline.edges[0].from : outline.center, size: plateSize(model) };
  const [edges] = boundaryEdges(model, frame);
  const [c, s] = ownAxis(model, edges);
  const turned = ([x, y]: Point): Point => [c * x + s * y, c * y - s * x];
  const { left, right, bottom, top } = boxAround(
    edges.flatMap(({ curve }) => Array.from({ length: 64 }, (_, k) => turned(curve.point(k / 64)))),
  );
  const box = { centre: [(left + right) / 2, (bottom + top) / 2] as Point, size: Math.max(right - left, top - bottom) };
  const extent = times([right - left, top - bottom], 1 / box.size);
  const middle = (index: number, axis: number): number => extent[axis] * ((index + 0.5) / divisions - 0.5);
  const strip = (at: Point, axis: number): number =>
    clamp(Math.floor((at[axis] / extent[axis] + 0.5) * divisions), 0, divisions - 1);
  return {
    model,
    size: frame.size * box.size,
    axis: [c, s],
    extent,
    divisions,
    centres: Array.from({ length: divisions ** 2 }, (_, k) => [
      middle(k % divisions, 0),
      middle(Math.floor(k / divisions), 1),
    ]),
    edges: edges.map(({ curve, condition, sample }) => ({
      condition,
      straight: curve.straight,
      length: curveLength(curve) / box.size,
      sample(t: number): EdgePoint {
        const { at, normal, curvature, speed } = sample(t);
        const place = toUnit(box, turned(at));
        return { at: place, normal: turned(normal), curvature: curvature * box.size, speed: speed / box.size };
      },
    })),
    toLocal: (at) => toUnit(box, turned(toUnit(frame, at))),
    toModel(at) {
      const [x, y] = fromUnit(box, at);
      return fromUnit(frame, [c * x - s * y, s * x + c * y]);
    },
    cellAt: (at) => strip(at, 1) * divisions + strip(at, 0),
  };
}

/**
 * Turns values at some points into numbers whose squares sum to the integral of the square. Where it can, it gives
 * Legendre coefficients, since those past the degree of the unknown polynomial need no row.
 */
export interface Rule {
  /** With one row for each number. A list holds the diagonal. */
  weights: Matrix | number[];
  /** Each number is zero for any polynomial below its degree. */
  degrees: number[];
}

/** On the Gauss points of a straight line. */
export function lineRule(count: number, length: number): Rule & { weights: Matrix } {
  const { points, weights } = gaussLegendre(count);
  const legendre = Array.from(points, (s) => orthonormalLegendre(count - 1, s));
  return {
    weights: tabulate(count, count, (mode, k) => Math.sqrt(length) * weights[k] * legendre[k][mode]),
    degrees: legendre.map((_, mode) => mode),
  };
}

export const pointRule = (weights: number[]): Rule => ({
  weights: weights.map(Math.sqrt),
  degrees: weights.map(() => 0),
});

/** The same for every subdomain, with points measured from its centre. */
export function areaRule({ model, extent, divisions, toLocal }: Layout, degree: number): Rule & { points: Point[] } {
  if (rectangleOf(model)) {
    const [count, modes] = [degree + 3, termPowers(degree)];
    const sides = times(extent, 1 / divisions);
    const [alongX, alongY] = sides.map((side) => lineRule(count, side).weights.data);
    const steps = Array.from(gaussLegendre(count).points, (s) => s - 0.5);
    return {
      points: steps.flatMap((y) => steps.map((x): Point => [x * sides[0], y * sides[1]])),
      weights: tabulate(
        modes.length,
        count * count,
        (m, k) => alongX[modes[m][0] * count + (k % count)] * alongY[modes[m][1] * count + Math.floor(k / count)],
      ),
      degrees: modes.map(([i, j]) => i + j),
    };
  }
  const { points, triangles } = displayMesh(model.outline, [], 3 * termCount(degree));
  const corners = Array.from({ length: triangles.length / 3 }, (_, k) =>
    Array.from(triangles.subarray(3 * k, 3 * k + 3), (n) => toLocal([points[2 * n], points[2 * n + 1]])),
  );
  return {
    points: corners.map(([a, b, c]): Point => [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3]),
    ...pointRule(corners.map(([a, b, c]) => Math.abs(cross(minus(b, a), minus(c, a))) / 2)),
  };
}
