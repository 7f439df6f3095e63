import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildDomain, type DomainInput } from '../../src/geometry/domain';
import { loopArea } from '../../src/geometry/loops';
import { type MeshOptions, meshDomain } from '../../src/geometry/mesh';
import { distance } from '../../src/geometry/plane';
import type { Loop, Point } from '../../src/model/types';
import { randomLoop, randomPlate, seededRandom, transformLoop } from '../support/random-plates';
import { type Inspection, inspect } from './inspect';
import { bracket, disc, hardPlates, plate, rectangle, square } from './shapes';

/** Areas are in the model's units. */
function soundMesh(input: DomainInput, options?: MeshOptions): Inspection {
  const domain = buildDomain(input);
  const found = inspect(domain, meshDomain(domain, options));
  expect(found.faults).toEqual([]);
  const scale = domain.frame.size ** 2;
  return {
    ...found,
    area: found.area * scale,
    markedAreas: input.areas.map((_, i) => (found.markedAreas[i] ?? 0) * scale),
  };
}

describe('the coarse mesh', () => {
  it.each<[string, DomainInput, number]>([
    ['square', plate(square), 8],
    ['circle', plate(disc(0, 0, 1)), 12],
    ['bracket', bracket, 55],
  ])('takes few, well-shaped triangles for a %s', (_, input, most) => {
    const { count, smallestAngles } = soundMesh(input);
    expect(count).toBeLessThanOrEqual(most);
    expect(Math.min(...smallestAngles)).toBeGreaterThan(24);
  });

  it.each(Object.entries(hardPlates))('is sound and lean for: %s', (_, [input, most]) => {
    const { count, largestAngles } = soundMesh(input);
    expect(count).toBeLessThanOrEqual(most);
    expect(Math.max(...largestAngles)).toBeLessThan(160);
  });

  it('follows the size, its sources and the curvature limit', () => {
    const { count } = soundMesh(plate(square), { size: 0.05 });
    expect(count).toBeGreaterThan(500);
    expect(count).toBeLessThan(1100);
    expect(meshDomain(buildDomain(plate(disc(0, 0, 1))), { curvature: 0.2 }).segmentEdges).toHaveLength(32);

    const at: Point = [0.1, -0.2];
    const { vertices, triangles } = meshDomain(buildDomain(plate(square)), { sources: [{ at, size: 1e-3 }] });
    const vertex = (corner: number): Point => [vertices[2 * triangles[corner]], vertices[2 * triangles[corner] + 1]];
    triangles.forEach((_, corner) => {
      const side = distance(vertex(corner), vertex(corner % 3 ? corner - 1 : corner + 2));
      expect(side).toBeLessThan(1.51 * (1e-3 + 0.7 * distance(vertex(corner), at)));
    });
    expect(triangles.length / 3).toBeLessThan(250);
  });

  it('can give a small hole fewer arcs than a large one', () => {
    const arcs = (radius: number): number => {
      const domain = buildDomain(plate(disc(0, 0, 1), { holes: [disc(0, 0, radius)] }));
      const onHole = (segment: number): boolean => distance(domain.segments[segment].curve.point(0), [0, 0]) < 0.2;
      return meshDomain(domain, { smallArcs: 0.8 }).segmentEdges.filter(({ segment }) => onHole(segment)).length;
    };
    expect([arcs(0.05), arcs(0.3)]).toEqual([8, 12]);
  });

  it('refuses to grow past its limit', () => {
    const tooLarge = expect.objectContaining({ code: 'too-large' });
    expect(() => meshDomain(buildDomain(plate(square)), { size: 1e-6 })).toThrow(tooLarge);
    expect(() => meshDomain(buildDomain(hardPlates['tiny hole'][0]), { maxTriangles: 50 })).toThrow(tooLarge);
  });

  it('is deterministic', () => {
    expect(meshDomain(buildDomain(bracket))).toEqual(meshDomain(buildDomain(bracket)));
  });

  it('covers random plates exactly, however they are placed', () => {
    const property = fc.property(
      fc.nat(),
      fc.nat(359),
      fc.boolean(),
      fc.integer({ min: -4, max: 3 }),
      (seed, angle, mirror, power) => {
        const { outline, holes } = randomPlate(seed);
        const move = (loop: Loop): Loop =>
          transformLoop(loop, { angle, mirror, scale: 10 ** power, shift: [10 ** (power + 2), 0] });
        const { area, smallestAngles } = soundMesh(plate(move(outline), { holes: holes.map(move) }));
        const exact = holes.reduce((rest, hole) => rest - Math.abs(loopArea(hole)), Math.abs(loopArea(outline)));
        expect(area / 100 ** power).toBeCloseTo(exact, 10);
        expect(Math.min(...smallestAngles)).toBeGreaterThan(15);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('finds the same overlap whichever of two random loops is the plate', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const { outline, holes } = randomPlate(seed);
      const patch = randomLoop(random, [random(-1, 1), random(-1, 1)], random(0.2, 1));
      const lines: [Point, Point][] = [
        [
          [0, 0],
          [random(-2, 2), random(-2, 2)],
        ],
      ];
      const [overlap] = soundMesh(plate(outline, { holes, points: [[0, 0]], lines, areas: [patch] })).markedAreas;
      const [gross, ...removed] = soundMesh(plate(patch, { areas: [outline, ...holes] })).markedAreas;
      expect(overlap).toBeCloseTo(
        removed.reduce((rest, area) => rest - area, gross),
        7,
      );
    });
    fc.assert(property, { seed: 2, numRuns: 50 });
  });

  it('copes with the tangencies and shared edges of shapes on a grid', () => {
    const place = fc.nat(6);
    const extent = fc.integer({ min: 1, max: 4 });
    const shape = fc.oneof(
      fc.tuple(place, place, extent).map(([x, y, diameter]) => disc(x, y, diameter / 2)),
      fc.tuple(place, place, extent, extent).map(([x, y, width, height]) => rectangle(x, y, x + width, y + height)),
    );
    const property = fc.property(fc.array(shape, { minLength: 2, maxLength: 5 }), fc.nat(90), (shapes, angle) => {
      const [outline, ...areas] = [rectangle(-2, -2, 10, 10), ...shapes].map((loop) => transformLoop(loop, { angle }));
      expect(soundMesh(plate(outline, { areas })).markedAreas).toEqual(
        shapes.map((loop) => expect.closeTo(loopArea(loop), 7)),
      );
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});
