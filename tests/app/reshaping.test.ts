import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shapeFault } from '../../src/app/edits/fault';
import { cornerAt, filletCorner, largestFillet, resizeFillet } from '../../src/app/edits/fillet';
import { edgesOf, pathEdges } from '../../src/app/edits/loops';
import { removeCorner, setArcRadius, setChord } from '../../src/app/edits/reshape';
import { insertVertex } from '../../src/app/edits/split';
import { curvatureAt } from '../../src/geometry/curves';
import { closestOnCurve, curveLength, loopArea, loopCurves } from '../../src/geometry/loops';
import { polygon } from '../../src/geometry/templates/shapes';
import { MATERIALS } from '../../src/model/materials';
import type { EdgeCurve, Loop, Model, Point } from '../../src/model/types';

const RUNS = { seed: 7, numRuns: 40 };
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
const near = (x: number) => fc.tuple(between(x - 0.08, x + 0.08), between(-0.2, 0.2));

/** Curves from (0, 0) to (1, 0). */
const curves: fc.Arbitrary<EdgeCurve | undefined> = fc.oneof(
  fc.constant(undefined),
  near(0.5).map((through): EdgeCurve => ({ type: 'arc', through })),
  fc.tuple(near(0.3), near(0.7)).map((controls): EdgeCurve => ({ type: 'bezier', controls })),
  near(0.5).map((far): EdgeCurve => ({ type: 'bezier', controls: [[0.002, -0.001], far] })),
  fc
    .tuple(near(0.3), near(0.7), between(0.4, 3), between(0.4, 3))
    .map(([a, b, ...weights]): EdgeCurve => ({ type: 'bezier', controls: [a, b], weights })),
  fc.tuple(near(0.25), near(0.5), near(0.75)).map((through): EdgeCurve => ({ type: 'spline', through })),
);

function plate(outline: Loop): Model {
  return {
    version: 1,
    outline,
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
    loads: [{ type: 'edge', edge: 'front', force: 5 }],
  };
}

const FRONT = { id: 'front', support: 'clamped', inPlane: 'normal' } as const;

function square(curve?: EdgeCurve, side?: EdgeCurve): Model {
  const edges = [{ from: [0, 0], curve, ...FRONT }, { from: [1, 0], curve: side }, { from: [1, 1] }, { from: [0, 1] }];
  return plate({ type: 'path', edges: structuredClone(edges) } as Loop);
}

function loadedLength({ outline, loads = [] }: Model): number {
  const lengths = loopCurves(outline).map(curveLength);
  const lengthOf = (id: string) => lengths[edgesOf(outline).findIndex((edge) => edge.id === id)];
  return loads.reduce((sum, load) => sum + (load.type === 'edge' ? lengthOf(load.edge) : 0), 0);
}

const ends = fc.constantFrom<Loop>(
  { type: 'circle', center: [1, 2], radius: 0.5, ...FRONT },
  { type: 'ellipse', center: [1, 2], radii: [0.7, 0.2], angle: 25, ...FRONT },
);

it('splits any edge without moving it, and keeps its support and its whole load', () => {
  const models = fc.oneof(
    { weight: 5, arbitrary: curves.map((curve) => square(curve)) },
    ends.map((loop) => plate(loop)),
  );
  fc.assert(
    fc.property(models, between(0.02, 0.98), (before, t) => {
      const model = structuredClone(before);
      const [whole] = loopCurves(before.outline);
      const index = insertVertex(model, { loop: 0, edge: 0 }, whole.point(t)) as number;
      const edges = pathEdges(model, 0);
      expect(edges[index].from).toEqual(whole.point(t).map((part) => expect.closeTo(part, 8)));
      const pieces = edges.length - edgesOf(before.outline).length + 1;
      for (const [i, piece] of loopCurves(model.outline).slice(0, pieces).entries()) {
        expect(edges[i]).toMatchObject({ support: 'clamped', inPlane: 'normal' });
        for (const s of [0.2, 0.5, 0.9]) expect(closestOnCurve(whole, piece.point(s)).distance).toBeLessThan(1e-9);
      }
      expect(loopArea(model.outline)).toBeCloseTo(loopArea(before.outline), 8);
      expect(loadedLength(model)).toBeCloseTo(loadedLength(before), 6);
      expect(new Set(edges.slice(0, pieces).map(({ id }) => id)).size).toBe(pieces);
    }),
    RUNS,
  );
});

it('joins a split arc again when the new corner is removed', () => {
  const before = square({ type: 'arc', through: [0.5, -0.7] });
  const model = structuredClone(before);
  insertVertex(model, { loop: 0, edge: 0 }, [0.1, -0.6]);
  expect(removeCorner(pathEdges(model, 0), 1)).toBe(true);
  expect(loopArea(model.outline)).toBeCloseTo(loopArea(before.outline), 12);
});

it('rounds a corner between any curves with a tangent arc of the radius asked for', () => {
  const sides = fc.option(
    between(0.85, 1.15).map((x): EdgeCurve => ({ type: 'arc', through: [x, 0.5] })),
    { nil: undefined },
  );
  fc.assert(
    fc.property(curves, sides, between(0.005, 0.05), (curve, side, radius) => {
      const model = square(curve, side);
      fc.pre(shapeFault(model) === undefined);
      const arc = filletCorner(model, 0, 1, radius) as number;
      const edges = pathEdges(model, 0);
      expect(Math.abs(1 / curvatureAt(loopCurves(model.outline)[arc], 0))).toBeCloseTo(radius, 7);
      expect([cornerAt(edges, arc), cornerAt(edges, arc + 1)]).toEqual([undefined, undefined]);
      expect(shapeFault(model)).toBeUndefined();
    }),
    RUNS,
  );
});

it.each([0, 1, 2, 3])('cuts (1 − π/4) r² from corner %i of a square, up to the largest radius', (index) => {
  for (const radius of [0.25, 1]) {
    const model = square();
    filletCorner(model, 0, index, radius);
    expect(loopArea(model.outline)).toBeCloseTo(1 - (1 - Math.PI / 4) * radius ** 2, 10);
    expect(shapeFault(model)).toBeUndefined();
  }
  const model = square();
  expect(filletCorner(model, 0, index, 1.01)).toBeUndefined();
  expect(model).toEqual(square());
  expect(largestFillet(cornerAt(pathEdges(model, 0), index) as never)).toBeCloseTo(1, 6);
});

it('rounds a re-entrant corner far from the origin, and one of a loop with two edges', () => {
  const ell: Point[] = [
    [0, 0],
    [2, 0],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ];
  const far = plate(polygon(ell.map(([x, y]) => [x + 5e5, y + 4e6])));
  filletCorner(far, 0, 3, 0.5);
  expect(loopArea(far.outline)).toBeCloseTo(3 + (1 - Math.PI / 4) / 4, 6);
  const half = plate({
    type: 'path',
    edges: [{ from: [-1, 0] }, { from: [1, 0], curve: { type: 'arc', through: [0, 1] } }],
  });
  expect(filletCorner(half, 0, 0, 0.2)).toBeDefined();
  expect(shapeFault(half)).toBeUndefined();
  expect(pathEdges(half, 0)[0].from[0]).toBeCloseTo(-Math.sqrt(0.6), 10);
});

it('resizes a fillet as if it had been made at that radius', () => {
  fc.assert(
    fc.property(between(0.85, 1.15), between(0.02, 0.4), between(0.02, 0.4), (x, first, second) => {
      const [resized, direct] = [0, 1].map(() => square(undefined, { type: 'arc', through: [x, 0.5] }));
      filletCorner(resized, 0, 1, first);
      expect(resizeFillet(pathEdges(resized, 0), 1, second)).toBe(true);
      filletCorner(direct, 0, 1, second);
      expect(loopArea(resized.outline)).toBeCloseTo(loopArea(direct.outline), 9);
    }),
    RUNS,
  );
});

it('sets the length, angle and radius of an edge', () => {
  const model = square();
  const edges = pathEdges(model, 0);
  setChord(edges, 1, 2, 90);
  expect(edges[2].from).toEqual([1, 2]);
  setArcRadius(edges, 0, 0.5, -1);
  expect(edges[0].curve).toEqual({ type: 'arc', through: [0.5, -0.5] });
  setArcRadius(edges, 0, 3, 1);
  expect(curvatureAt(loopCurves(model.outline)[0], 0)).toBeCloseTo(1 / 3, 10);
});
