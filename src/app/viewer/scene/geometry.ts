import { BufferAttribute, BufferGeometry, Sphere } from 'three';
import type { Picture, Surface } from '../../../worker/protocol';

/** The rim only makes the edge easy to see; it is not the plate's thickness. */
const RIM_DEPTH = 0.007;
/** An edge that deflects less than this share of the peak is supported. */
const AT_REST = 1e-4;

/** A shader reads the missing z of a two-component position as 0, so the worker's buffers are used as they come. */
export function surfaceGeometry(
  { points, triangles, boundaries }: Surface,
  { shape, values }: Picture,
): BufferGeometry {
  const held = new Float32Array(values.length);
  for (const ring of boundaries)
    for (const vertex of ring) held[vertex] = Math.abs(shape[3 * vertex]) < AT_REST ? 1 : 0;
  const geometry = new BufferGeometry()
    .setIndex(new BufferAttribute(triangles, 1))
    .setAttribute('position', new BufferAttribute(points, 2))
    .setAttribute('shape', new BufferAttribute(shape, 3))
    .setAttribute('held', new BufferAttribute(held, 1))
    .setAttribute('value', new BufferAttribute(values, 1));
  // Given by hand, since three cannot see what the shader displaces.
  geometry.boundingSphere = new Sphere(undefined, 1);
  return geometry;
}

/** `corners` gives, for each piece of boundary, pairs of its end (0 or 1) and a depth below the surface. */
function alongBoundary({ points, boundaries }: Surface, { shape }: Picture, corners: number[][]): BufferGeometry {
  const positions: number[] = [];
  const deflections: number[] = [];
  for (const ring of boundaries) {
    for (let piece = 0; piece < ring.length; piece++) {
      for (const [end, depth] of corners) {
        const vertex = ring[(piece + end) % ring.length];
        positions.push(points[2 * vertex], points[2 * vertex + 1], -depth);
        deflections.push(shape[3 * vertex]);
      }
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setAttribute('deflection', new BufferAttribute(Float32Array.from(deflections), 1));
}

/** Line segments. */
export function outlineGeometry(surface: Surface, picture: Picture): BufferGeometry {
  return alongBoundary(
    surface,
    picture,
    [0, 1].map((end) => [end, 0]),
  );
}

/** Two triangles for each piece of boundary. */
export function rimGeometry(surface: Surface, picture: Picture): BufferGeometry {
  const depths = [0, RIM_DEPTH, 0, 0, RIM_DEPTH, RIM_DEPTH];
  return alongBoundary(
    surface,
    picture,
    [0, 0, 1, 1, 0, 1].map((end, corner) => [end, depths[corner]]),
  );
}

/** Of the circle about the origin that holds the plate. */
export function planRadius({ points, boundaries: [outline] }: Surface): number {
  return outline.reduce((most, vertex) => Math.max(most, Math.hypot(points[2 * vertex], points[2 * vertex + 1])), 0);
}
