/** Quadrature along one edge of the mesh, in terms of the functions of the element that owns it. */
import { part, read } from '../../../numerics/block';
import { orthonormalLegendre } from '../../../numerics/polynomials';
import { gaussLegendre } from '../../../numerics/quadrature';
import type { FineEdge, FineMesh } from '../mesh/fine-mesh';
import { determinant, sampleShape } from '../mesh/shape';
import { referenceElement } from '../reference/triangle';
import { edgeVelocity, outwardSign } from './lifting';
import { jacobianAt } from './view';

export interface EdgeSample {
  /** Metres from the centre of the plate. */
  at: [number, number];
  /** The length that the sample stands for. */
  length: number;
  /** Out of the owning element. */
  normal: [number, number];
  /** The values of the element's functions for w. */
  values: Float64Array;
  /** The rotation along `normal` of each of the edge's functions for α. */
  rotations: Float64Array;
}

export function sampleEdge({ elements }: FineMesh, edge: FineEdge): EdgeSample[] {
  const element = elements[edge.element];
  const { points, value } = referenceElement(element.degree);
  const shape = sampleShape(element);
  return Array.from(gaussLegendre(points.perEdge).points, (s, i): EdgeSample => {
    const q = points.inside + edge.side * points.perEdge + i;
    const jacobian = jacobianAt(shape, q);
    const [tx, ty] = edgeVelocity(jacobian, edge.side);
    const [speed, sign] = [Math.hypot(tx, ty), outwardSign(edge.side, determinant(jacobian))];

    return {
      at: [element.origin[0] + shape[0].value[q], element.origin[1] + shape[1].value[q]],
      length: points.weights[q] * speed,
      normal: [(sign * ty) / speed, (-sign * tx) / speed],
      values: read(part(value.samples()[0], q, 0, 1)),
      rotations: orthonormalLegendre(element.degree - 1, s).map((legendre) => (sign * legendre * speed) / edge.length),
    };
  });
}
