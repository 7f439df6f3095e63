import { describe, expect, it } from 'vitest';
import { type DisplayMesh, displayMesh } from '../../src/geometry/display-mesh';
import { loopArea } from '../../src/geometry/loops';
import { cross, minus, norm } from '../../src/geometry/plane';
import type { Point } from '../../src/model/types';
import { randomPlate } from '../support/random-plates';
import { disc, hardPlates, polygon } from './shapes';

const pointOf = ({ points }: DisplayMesh, i: number): Point => [points[2 * i], points[2 * i + 1]];

/** Checks that the triangles are upright and fill the rings, and returns their area. */
function coveredArea(mesh: DisplayMesh): number {
  const areas = Array.from({ length: mesh.triangles.length / 3 }, (_, triangle) => {
    const [a, b, c] = [0, 1, 2].map((k) => pointOf(mesh, mesh.triangles[3 * triangle + k]));
    return cross(minus(b, a), minus(c, a)) / 2;
  });
  expect(areas.every((area) => area > 0)).toBe(true);
  expect(new Set(mesh.triangles).size).toBe(mesh.points.length / 2);
  const rings = mesh.boundaries.map((ring) => loopArea(polygon(...Array.from(ring, (i) => pointOf(mesh, i)))));
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  expect(sum(areas) / sum(rings)).toBeCloseTo(1, 8);
  return sum(areas);
}

describe('the display mesh', () => {
  it('has about as many points as asked, and covers random plates', () => {
    for (let seed = 0; seed < 12; seed++) {
      const { outline, holes } = randomPlate(seed);
      const mesh = displayMesh(outline, holes, 2000);
      const exact = holes.reduce((rest, hole) => rest - Math.abs(loopArea(hole)), Math.abs(loopArea(outline)));
      expect(coveredArea(mesh) / exact).toBeCloseTo(1, 2);
      expect(mesh.boundaries).toHaveLength(1 + holes.length);
      expect(Math.abs(mesh.points.length / 2 - 2000)).toBeLessThan(250);
    }
  });

  it('puts boundary points on the curves, closely enough to look smooth', () => {
    const mesh = displayMesh(disc(0, 0, 1), [disc(0, 0, 0.01)], 500);
    expect(mesh.boundaries[1].length).toBeGreaterThan(48);
    for (const i of mesh.boundaries[1]) expect(norm(pointOf(mesh, i))).toBeCloseTo(0.01, 14);
  });

  it('keeps every corner to the last digit', () => {
    const corners: Point[] = [
      [0, 0],
      [0.1, 0],
      [0.7, 0],
      [0.9, 0.3],
      [0.1, 1.1],
    ];
    for (const given of [corners, corners.toReversed()]) {
      const mesh = displayMesh(polygon(...given), [], 500);
      expect(Array.from(mesh.boundaries[0], (i) => pointOf(mesh, i))).toEqual(expect.arrayContaining(corners));
    }
  });

  it.each(Object.entries(hardPlates))('covers: %s', (_, [{ outline, holes }]) => {
    coveredArea(displayMesh(outline, holes, 500));
  });
});
