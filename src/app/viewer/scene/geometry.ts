import { BufferAttribute, BufferGeometry, InterleavedBuffer, InterleavedBufferAttribute, Sphere } from 'three';
import type { Picture, Surface } from '../../../worker/protocol';
import { blend, type Spot } from '../locate';
import { zeroCrossings } from '../zero-crossings';

/** The bounds are given, since three cannot see what the shaders displace. */
function bounded<Geometry extends BufferGeometry>(geometry: Geometry): Geometry {
  geometry.boundingSphere = new Sphere(undefined, 1e6);
  return geometry;
}

/** A shader reads the missing z of a two-component position as 0, so the worker's buffers are used as they come. */
export function faceGeometry(surface: Surface, { shape, quadrature, values, range }: Picture): BufferGeometry {
  return bounded(new BufferGeometry())
    .setIndex(new BufferAttribute(surface.triangles, 1))
    .setAttribute('position', new BufferAttribute(surface.points, 2))
    .setAttribute('thickness', new BufferAttribute(surface.thickness, 1))
    .setAttribute('rest', new BufferAttribute(surface.depths ?? new Float32Array(shape.length), 3))
    .setAttribute('shape', new BufferAttribute(shape, 3))
    .setAttribute('quadrature', new BufferAttribute(quadrature ?? new Float32Array(shape.length), 3))
    .setAttribute('crossing', new BufferAttribute(zeroCrossings(surface, values, range[1] - range[0]), 1))
    .setAttribute('value', new BufferAttribute(values, 1));
}

/** The pieces of every boundary, two vertices each. */
function boundaryEnds({ boundaries }: Surface): number[] {
  return boundaries.flatMap((ring) => [...ring].flatMap((vertex, index) => [vertex, ring[(index + 1) % ring.length]]));
}

/** The two triangles of a strip, as an end (0 or 1) and a side (±1). */
const STRIP = [0, -1, 1, -1, 1, 1, 0, -1, 1, 1, 0, 1];

export function wallGeometry(surface: Surface, { shape, quadrature }: Picture): BufferGeometry {
  const { points, thickness, depths } = surface;
  const ends = boundaryEnds(surface);
  const [positions, outwards, deflections]: number[][] = [[], [], []];
  for (let first = 0; first < ends.length; first += 2) {
    const [x, y] = [0, 1].map((axis) => points[2 * ends[first + 1] + axis] - points[2 * ends[first] + axis]);
    const length = Math.hypot(x, y) || 1;
    for (let corner = 0; corner < STRIP.length; corner += 2) {
      const vertex = ends[first + STRIP[corner]];
      positions.push(points[2 * vertex], points[2 * vertex + 1], (STRIP[corner + 1] * thickness[vertex]) / 2);
      outwards.push(y / length, -x / length);
      deflections.push(shape[3 * vertex], quadrature?.[3 * vertex] ?? 0, depths?.[3 * vertex] ?? 0);
    }
  }
  return bounded(new BufferGeometry())
    .setAttribute('position', new BufferAttribute(new Float32Array(positions), 3))
    .setAttribute('outward', new BufferAttribute(new Float32Array(outwards), 2))
    .setAttribute('deflection', new BufferAttribute(new Float32Array(deflections), 3));
}

/** The corners of a piece of a stroke, as an end and a side, and its two triangles. */
const CORNERS = [0, -1, 1, -1, 1, 1, 0, 1];
const TRIANGLES = [0, 1, 2, 0, 2, 3];

/**
 * `ends` holds two spots for each piece, and all four corners of the piece carry both. Instancing would save that
 * repetition, but software WebGL draws each instance as a call of its own.
 */
export function strokeGeometry(
  { points, thickness, depths }: Surface,
  { shape, quadrature }: Picture,
  ends: Spot[],
): BufferGeometry {
  const readers = [
    (vertex: number): number => points[2 * vertex],
    (vertex: number): number => points[2 * vertex + 1],
    (vertex: number): number => shape[3 * vertex],
    (vertex: number): number => thickness[vertex],
  ];
  const later = (vertex: number): number => quadrature?.[3 * vertex] ?? 0;
  const depth = (vertex: number): number => depths?.[3 * vertex] ?? 0;
  const pieces = ends.length / 2;
  const stride = 14;
  const numbers = new Float32Array(4 * stride * pieces);
  const triangles = new Uint32Array(6 * pieces);
  for (let piece = 0; piece < pieces; piece++) {
    const first = 4 * stride * piece;
    for (let end = 0; end < 2; end++) {
      const spot = ends[2 * piece + end];
      for (let k = 0; k < 4; k++) numbers[first + 4 * end + k] = blend(spot, readers[k]);
      numbers[first + 8 + end] = blend(spot, later);
      numbers[first + 10 + end] = blend(spot, depth);
    }
    for (let corner = 0; corner < 4; corner++) {
      const start = first + stride * corner;
      numbers.copyWithin(start, first, first + 12);
      numbers[start + 12] = CORNERS[2 * corner];
      numbers[start + 13] = CORNERS[2 * corner + 1];
    }
    for (let k = 0; k < 6; k++) triangles[6 * piece + k] = 4 * piece + TRIANGLES[k];
  }
  const buffer = new InterleavedBuffer(numbers, stride);
  return bounded(new BufferGeometry())
    .setIndex(new BufferAttribute(triangles, 1))
    .setAttribute('from', new InterleavedBufferAttribute(buffer, 4, 0))
    .setAttribute('to', new InterleavedBufferAttribute(buffer, 4, 4))
    .setAttribute('quadrature', new InterleavedBufferAttribute(buffer, 2, 8))
    .setAttribute('rest', new InterleavedBufferAttribute(buffer, 2, 10))
    .setAttribute('position', new InterleavedBufferAttribute(buffer, 2, 12));
}

export function outlineEnds(surface: Surface): Spot[] {
  return boundaryEnds(surface).map((vertex) => ({ vertices: [vertex, vertex, vertex], weights: [1, 0, 0] }));
}
