import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unitTangent } from '../../src/geometry/curves';
import {
  closestOnCurve,
  curveLength,
  flattenCurve,
  flattenLoop,
  loopArea,
  loopBounds,
  loopContains,
  loopCurves,
} from '../../src/geometry/loops';
import { distance, distanceToChord, minus, norm, times } from '../../src/geometry/plane';
import type { Loop, Point } from '../../src/model/types';
import { randomPlate, transformLoop } from '../support/random-plates';
import { arc, bezier, disc, path, polar, polygon } from './shapes';

const quarterDisc = path(
  { from: [0, 0] },
  { from: [1, 0], curve: { type: 'bezier', controls: [[1, 1]], weights: [Math.SQRT1_2] } },
  { from: [0, 1] },
);
const halfDisc = path(arc([1, 0], [0, 1]), { from: [-1, 0] });
const ellipse: Loop = { type: 'ellipse', center: [1, 2], radii: [2, 1], angle: 30 };
const stalled = path(bezier([0, 0], [0, 0], [1, 1]), { from: [2, 0] });
const shares = Array.from({ length: 101 }, (_, i) => i / 100);

describe('curves', () => {
  it('draws a conic exactly', () => {
    const curve = loopCurves(quarterDisc)[1];
    for (const t of shares) expect(norm(curve.point(t))).toBeCloseTo(1, 14);
    expect(curveLength(curve)).toBeCloseTo(Math.PI / 2, 12);
  });

  it('takes an arc the long way round when its third point says so', () => {
    const [curve] = loopCurves(path(arc([1, 0], [0, -1]), { from: [0, 1] }));
    expect(curveLength(curve)).toBeCloseTo(1.5 * Math.PI, 13);
  });

  it('keeps a nearly straight arc accurate', () => {
    const [curve] = loopCurves(path(arc([0, 0], [0.5, 1e-8]), { from: [1, 0] }));
    expect(curve.point(0.25)[1] / 1e-8).toBeCloseTo(0.75, 12);
  });

  it('knows curves that are really straight', () => {
    const loop = path(arc([0, 0], [0.3, 0]), bezier([1, 0], [1, 0], [1, 0.4]), {
      from: [1, 1],
      curve: { type: 'spline', through: [[0.5, 0.5]] },
    });
    expect(loopCurves(loop).map(({ straight }) => straight)).toEqual([true, true, true]);
  });

  it('makes a natural spline with chord-length knots', () => {
    const [curve] = loopCurves(
      path(
        {
          from: [0, 0],
          curve: {
            type: 'spline',
            through: [
              [3, 4],
              [6, 4],
            ],
          },
        },
        { from: [6, 2] },
      ),
    );
    expect(distance(curve.point(0.5), [3, 4]) + distance(curve.point(0.8), [6, 4])).toBeLessThan(1e-14);
    expect(norm(curve.acceleration(0)) + norm(curve.acceleration(1))).toBeLessThan(1e-11);
    expect(distance(curve.acceleration(0.5 - 1e-10), curve.acceleration(0.5 + 1e-10))).toBeLessThan(1e-6);
  });

  it('keeps moving where a control point lies on an end', () => {
    const [curve] = loopCurves(stalled);
    expect(norm(curve.velocity(0))).toBeGreaterThan(1);
    expect(distance(unitTangent(curve, 0), polar(1, Math.PI / 4))).toBeLessThan(1e-14);
  });

  it('has derivatives that match differences', () => {
    for (const curve of [quarterDisc, halfDisc, ellipse, stalled].flatMap(loopCurves)) {
      for (const t of [0.2, 0.5, 0.9]) {
        const rate = (value: (s: number) => Point): Point => times(minus(value(t + 1e-6), value(t - 1e-6)), 5e5);
        expect(
          distance(
            rate((s) => curve.point(s)),
            curve.velocity(t),
          ),
        ).toBeLessThan(1e-7);
        expect(
          distance(
            rate((s) => curve.velocity(s)),
            curve.acceleration(t),
          ),
        ).toBeLessThan(1e-6);
      }
    }
  });

  it('finds the closest point, and flattens within the tolerance', () => {
    const coordinate = fc.double({ min: -1.5, max: 1.5, noNaN: true });
    const property = fc.property(fc.nat(), coordinate, coordinate, (seed, x, y) => {
      for (const curve of loopCurves(randomPlate(seed).outline)) {
        const samples = shares.map((t) => curve.point(t));
        expect(closestOnCurve(curve, [x, y]).distance).toBeLessThan(
          Math.min(...samples.map((at) => distance(at, [x, y]))) + 1e-12,
        );
        const line = flattenCurve(curve, 1e-3);
        const miss = (at: Point): number => Math.min(...line.slice(1).map((to, i) => distanceToChord(line[i], to, at)));
        expect(Math.max(...samples.map(miss))).toBeLessThan(1e-3);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('loops', () => {
  it('measures signed areas exactly, also far from the origin', () => {
    expect(loopArea(quarterDisc)).toBeCloseTo(Math.PI / 4, 14);
    expect(loopArea(transformLoop(halfDisc, { mirror: true, shift: [5e6, 4e6] }))).toBeCloseTo(-Math.PI / 2, 14);
    expect(loopArea(path(bezier([0, 0], [2, -1], [2, 1])))).toBeCloseTo(0.6, 14);
    expect(loopArea(path(arc([0, 0], [2, 0])))).toBeCloseTo(Math.PI, 14);
  });

  it('bounds a turned ellipse exactly', () => {
    const { min, max } = loopBounds(ellipse);
    expect(max[0]).toBeCloseTo(1 + Math.sqrt(3.25), 14);
    expect(min[1]).toBeCloseTo(2 - Math.sqrt(1.75), 14);
  });

  it('tells inside from outside beside a curve and level with a corner', () => {
    for (const angle of [0.1, Math.PI / 4, 1.3]) {
      expect(loopContains(quarterDisc, polar(1 - 1e-11, angle))).toBe(true);
      expect(loopContains(halfDisc, polar(1 + 1e-11, angle))).toBe(false);
    }
    const diamond = polygon([1, 0], [0, 1], [-1, 0], [0, -1]);
    expect([-2, 0, 2].map((x) => loopContains(diamond, [x, 0]))).toEqual([false, true, false]);
    expect(loopContains(ellipse, [1, 2])).toBe(true);
  });

  it('flattens without repeating the first point', () => {
    const points = flattenLoop(disc(0, 0, 1), 0.01);
    expect(distance(points[0], points[points.length - 1])).toBeGreaterThan(0.1);
  });
});
