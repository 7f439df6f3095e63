import { describe, expect, it } from 'vitest';
import { buildDomain, type DomainInput, validateOutline } from '../../src/geometry/domain';
import { fromUnit } from '../../src/geometry/loops';
import { meshDomain } from '../../src/geometry/mesh';
import { cross } from '../../src/geometry/plane';
import { PlateError } from '../../src/model/failure';
import type { Loop, Point } from '../../src/model/types';
import { transformLoop } from '../support/random-plates';
import { inspect } from './inspect';
import { arc, bezier, disc, path, plate, polar, polygon, rectangle, square } from './shapes';

function refusalOf(run: () => unknown): PlateError {
  try {
    run();
  } catch (error) {
    if (error instanceof PlateError && error.code === 'invalid-geometry') return error;
    throw error;
  }
  throw new Error('It was accepted.');
}

/** In the model's units. */
function markedAreas(input: DomainInput): number[] {
  const domain = buildDomain(input);
  const { faults, markedAreas } = inspect(domain, meshDomain(domain));
  expect(faults).toEqual([]);
  return input.areas.map((_, i) => (markedAreas[i] ?? 0) * domain.frame.size ** 2);
}

describe('validation', () => {
  it.each<[string, Loop, Loop[], string, RegExp]>([
    ['a bow tie', polygon([0, 0], [1, 1], [1, 0], [0, 1]), [], 'outline', /crosses itself at \(0.5, 0.5\)/],
    ['a pinch', polygon([0, 0], [2, 0], [2, 1], [1, 0], [0, 1]), [], 'outline', /touches itself at \(1, 0\)/],
    ['a spike', polygon([0, 0], [2, 0], [1, 0], [1, 1]), [], 'outline', /itself/],
    ['a looping curve', path(bezier([0, 0], [3, 2], [-2, 2]), { from: [1, 0] }), [], 'outline', /crosses itself/],
    ['a cusp in a curve', path(bezier([0, 0], [1, 1], [0, 1]), { from: [1, 0] }), [], 'outline.edges.0', /sharp point/],
    ['points in line', polygon([0, 0], [1, 1], [2, 2]), [], 'outline', /no area/],
    ['two straight edges', polygon([0, 0], [1, 1]), [], 'outline', /no area/],
    ['one point', polygon([1, 1]), [], 'outline', /no area/],
    ['a repeated point', polygon([0, 0], [1, 0], [1, 0], [0, 1]), [], 'outline.edges.1', /repeats the point \(1, 0\)/],
    ['a hole outside', square, [disc(3, 3, 0.1)], 'holes.0', /outside/],
    ['a hole around the plate', square, [disc(0, 0, 5)], 'holes.0', /outside/],
    ['a hole across an edge', square, [disc(1, 0.5, 0.1)], 'holes.0', /the outline at \(1, 0.[46]\)/],
    ['a tangent hole', disc(0, 0, 1), [disc(0.3, 0.4, 0.5)], 'holes.0', /touches the outline/],
    ['a hole that is the outline', disc(0, 0, 1), [disc(0, 0, 1)], 'holes.0', /touches the outline/],
    ['tangent holes', square, [disc(0.3, 0.3, 0.1), disc(0.42, 0.46, 0.1)], 'holes.1', /Hole 2 touches hole 1/],
    ['nested holes', square, [disc(0.5, 0.5, 0.1), disc(0.5, 0.5, 0.3)], 'holes.0', /inside hole 2/],
    ['an absurd hole', square, [disc(0, 0, 1e300)], 'holes.0', /units/],
    ['a speck of a hole', square, [disc(0.5, 0.5, 1e-9)], 'holes.0', /too small/],
  ])('refuses %s', (_, outline, holes, field, message) => {
    const refusal = refusalOf(() => validateOutline(outline, holes));
    expect(refusal.message).toMatch(message);
    expect(refusal.path).toBe(field);
  });

  it('names marks that are off the plate or malformed', () => {
    const holes = [disc(0.5, 0.5, 0.2)];
    const pathOf = (input: DomainInput): string | undefined => refusalOf(() => buildDomain(input)).path;
    expect(pathOf(plate(square, { points: [[1.0001, 0.5]] }))).toBe('loads.0.at');
    expect(pathOf(plate(square, { holes, points: [[0.5, 0.5]] }))).toBe('loads.0.at');
    expect(
      pathOf(
        plate(square, {
          holes,
          lines: [
            [
              [0.4, 0.5],
              [0.6, 0.5],
            ],
          ],
        }),
      ),
    ).toBe('supports.0');
    expect(
      pathOf(
        plate(square, {
          lines: [
            [
              [0.4, 0.5],
              [0.4, 0.5],
            ],
          ],
        }),
      ),
    ).toBe('supports.0');
    expect(pathOf(plate(square, { areas: [polygon([0, 0], [1, 1], [1, 0], [0, 1])] }))).toBe('regions.0.loop');
  });
});

describe('the boundary', () => {
  it('has the plate on its left whichever way loops run', () => {
    for (const mirror of [false, true]) {
      const [outline, hole] = [2, 1].map((half) => transformLoop(rectangle(-half, -half, half, half), { mirror }));
      for (const { curve, boundary } of buildDomain(plate(outline, { holes: [hole] })).segments) {
        expect(cross(curve.point(0.5), curve.velocity(0.5)) > 0).toBe(boundary?.loop === 0);
      }
    }
  });

  it('merges edges that continue each other only if their keys agree', () => {
    const outline = polygon([0.400001, 0], [1, 0], [1, 1], [0, 1], [0, 0], [0.4, 0]);
    expect(buildDomain(plate(outline)).segments).toHaveLength(4);
    expect(buildDomain(plate(outline, { edgeKey: ({ edge }) => `${edge === 5}` })).segments).toHaveLength(6);
    const round = path(...[0, 1, 2, 3, 4, 5].map((angle) => arc(polar(1, angle), polar(1, angle + 0.4))));
    expect(buildDomain(plate(round)).segments).toHaveLength(4);
  });

  it('puts nodes at the knots of a spline', () => {
    const outline = path(
      { from: [0, 0] },
      {
        from: [3, 0],
        curve: {
          type: 'spline',
          through: [
            [2, 1],
            [1, 1],
          ],
        },
      },
    );
    expect(buildDomain(plate(outline)).segments.map(({ boundary }) => boundary?.edge)).toEqual([0, 1, 1, 1]);
  });

  it('is the same in survey coordinates and in micrometres', () => {
    const outline = path({ from: [0, 0] }, arc([4, 0], [5, 1.5]), bezier([4, 3], [2, 4]), { from: [0, 3] });
    for (const similarity of [{ shift: [5e6, 4e6] as Point }, { scale: 2e-5 }]) {
      expect(buildDomain(plate(transformLoop(outline, similarity))).area).toBeCloseTo(
        buildDomain(plate(outline)).area,
        14,
      );
    }
  });
});

describe('marks', () => {
  it('snaps points to each other, to edges and to corners', () => {
    const { frame, nodes, pointNodes, segments } = buildDomain(
      plate(square, {
        points: [
          [0.25, -9e-6],
          [1 - 3e-6, 1],
          [0.5, 0.5],
          [0.5, 0.50000001],
        ],
      }),
    );
    expect(pointNodes.map((node) => fromUnit(frame, nodes[node].at))).toEqual([
      [0.25, 0],
      [1, 1],
      [0.5, 0.5],
      [0.5, 0.5],
    ]);
    expect([nodes.length, segments.length]).toEqual([6, 5]);
  });

  it('clips lines at the outline and at holes', () => {
    const { segments } = buildDomain(
      plate(square, {
        holes: [disc(0.5, 0.5, 0.25)],
        lines: [
          [
            [-1, 0.5],
            [2, 0.5],
          ],
        ],
      }),
    );
    const lengths = segments.filter(({ lines }) => lines.length > 0).map(({ curve }) => curve.velocity(0)[0]);
    expect(lengths).toEqual([expect.closeTo(0.25, 14), expect.closeTo(0.25, 14)]);
  });

  it('makes one segment of everything that runs along an edge', () => {
    const lines: [Point, Point][] = [
      [
        [0.5, 0],
        [-1, 0],
      ],
      [
        [0, 0],
        [0.5, 0],
      ],
    ];
    const { segments } = buildDomain(plate(square, { lines, areas: [rectangle(0, -1, 0.5, 0)] }));
    expect(segments).toHaveLength(5);
    expect(segments[0]).toMatchObject({ boundary: { loop: 0, edge: 0 }, lines: [0, 1], areas: [0], leftAreas: [] });
  });

  it('clips areas that overlap, coincide, surround or miss', () => {
    const hole = disc(0.5, 0.5, 0.25);
    const net = 1 - Math.PI / 16;
    const areas = [
      square,
      disc(0, 0, 9),
      disc(5, 5, 1),
      hole,
      rectangle(0.5, -1, 2, 2),
      disc(0.5, 0.5, 0.5),
      disc(0, 0, 0.3),
    ];
    const exact = [net, net, 0, 0, net / 2, (3 * Math.PI) / 16, 0.0225 * Math.PI];
    expect(markedAreas(plate(square, { holes: [hole], areas }))).toEqual(exact.map((area) => expect.closeTo(area, 12)));
  });

  it('sees that a conic, an arc and an ellipse lie on one circle', () => {
    const conic = path(
      { from: [0, 0] },
      { from: [1, 0], curve: { type: 'bezier', controls: [[1, 1]], weights: [Math.SQRT1_2] } },
      { from: [0, 1] },
    );
    const sector = path({ from: [0, 0] }, arc(polar(1, 2), polar(1, 1.5)), { from: polar(1, 1) });
    const input = plate(disc(0, 0, 1), {
      areas: [conic, sector, { type: 'ellipse', center: [0, 0], radii: [1, 1], angle: 10 }],
    });
    expect(buildDomain(input).segments.filter(({ boundary }) => !boundary)).toHaveLength(4);
    expect(markedAreas(input)).toEqual([Math.PI / 4, 0.5, Math.PI].map((area) => expect.closeTo(area, 12)));
  });

  it('leaves no sliver between the boundary and an area with rounded coordinates', () => {
    const triangle = (top: number): Loop => polygon([0, 0], [1, 0], [1, top]);
    expect(buildDomain(plate(triangle(1 / 3), { areas: [triangle(0.33333)] })).segments).toHaveLength(3);
    expect(buildDomain(plate(disc(0, 0, 1 / 3), { areas: [disc(0, 0, 0.33333)] })).segments).toHaveLength(4);
  });
});

it('refuses a Bézier edge that doubles back along a line, where its integrals never settle', () => {
  const bezier = (control, weight) => ({ type: 'bezier', controls: [control], weights: [weight] });
  const edges = [
    { from: [20.5, 19.133974596215563], curve: bezier([21.56547619047619, 17.288515700055864], 0.7241379310344828) },
    { from: [20.25, 19.566987298107783] },
    { from: [18, 23.464101615137757], curve: bezier([19.25, 21.299038105676658], 0.923076923076923) },
  ];
  expect(() => validateOutline({ type: 'path', edges }, [])).toThrow(
    expect.objectContaining({ code: 'invalid-geometry' }),
  );
});
