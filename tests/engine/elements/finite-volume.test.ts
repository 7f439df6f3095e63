import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balanceMatrix } from '../../../src/engine/methods/finite-volume/balance';
import { interpolate } from '../../../src/engine/methods/finite-volume/interpolation';
import { analyse, solve } from '../../../src/engine/solve';
import { solveDense } from '../../../src/numerics/lu';
import { applyTo, submatrix, zeros } from '../../../src/numerics/matrix';
import { checkRun, referenceRuns } from '../../support/reference-cases';

const KINDS = ['triangle', 'simple-triangle', 'quadrilateral'];
const AXES = [
  [1, 0],
  [0, 1],
];
const D = [1, 0.3, 0, 1, 0, 0.35];
const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const polygon = (points, supports) => ({
  type: 'path',
  edges: points.map((from, k) => ({ from, support: supports[k], id: `e${k}` })),
});
const all = (support) => Array(4).fill(support);

/** Its bending stiffness is 10⁴. */
const plate = (method, rest = {}) => ({
  version: 1,
  outline: polygon(SQUARE, all('simple')),
  section: { type: 'solid', material: { E: 1.092e11, nu: 0.3, density: 8000 }, thickness: 0.01 },
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.5, 0.5]],
  method: method && { name: 'finite-volume', divisions: 4, diagonals: 'rising', ...method },
  ...rest,
});

describe('reference cases', () => {
  const runs = referenceRuns().filter(({ method }) => method.name === 'finite-volume');
  it.each(runs)('$name with $method', (run) => checkRun(run));
});

describe('the elements', () => {
  const NODES = [
    [0, 0],
    [0.5, 0],
    [0.2, 0.18],
    [0.38, 0.2],
    [0.35, 0.35],
    [0.23, 0.37],
    [0, 0.5],
    [0.5, 0.5],
  ];
  const QUADRILATERALS = [
    [0, 1, 3, 2],
    [1, 7, 4, 3],
    [7, 6, 5, 4],
    [6, 0, 2, 5],
    [2, 3, 4, 5],
  ];
  const CUBICS = {
    triangle: [0, 0, 0, 0],
    'simple-triangle': [0.2, 0.18, 0.18, 0.22],
    quadrilateral: [0.2, 0.18, 0.14, 0.22],
  };
  const field = ([a, b, c, d], [x, y]) => [
    -0.17 +
      0.02 * x +
      0.04 * y +
      0.05 * x * x +
      0.08 * x * y +
      0.1 * y * y +
      a * x ** 3 +
      b * x * x * y +
      c * x * y * y +
      d * y ** 3,
    0.02 + 0.1 * x + 0.08 * y + 3 * a * x * x + 2 * b * x * y + c * y * y,
    0.04 + 0.08 * x + 0.2 * y + b * x * x + 2 * c * x * y + 3 * d * y * y,
  ];
  const unknownsOf = (nodes) => nodes.flatMap((node) => [3 * node, 3 * node + 1, 3 * node + 2]);

  function patchMatrix(kind, nodes) {
    const cells =
      kind === 'quadrilateral'
        ? QUADRILATERALS
        : QUADRILATERALS.flatMap(([a, b, c, d]) => [
            [a, b, c],
            [a, c, d],
          ]);
    const matrix = zeros(24, 24);
    for (const cell of cells) {
      const corners = cell.map((node) => nodes[node]);
      const own = unknownsOf(cell);
      balanceMatrix(corners, interpolate(kind, corners, AXES), D).data.forEach((entry, k) => {
        matrix.data[24 * own[Math.floor(k / own.length)] + own[k % own.length]] += entry;
      });
    }
    return matrix;
  }

  function innerValues(kind, nodes) {
    const [inner, outer] = [
      [2, 3, 4, 5],
      [0, 1, 6, 7],
    ];
    const matrix = patchMatrix(kind, nodes);
    const given = Float64Array.from(outer.flatMap((node) => field(CUBICS[kind], nodes[node])));
    const data = applyTo(submatrix(matrix, unknownsOf(inner), unknownsOf(outer)), given).map((force) => -force);
    const found = solveDense(submatrix(matrix, unknownsOf(inner), unknownsOf(inner)), {
      rows: 12,
      columns: 1,
      data,
    }).data;
    const exact = inner.flatMap((node) => field(CUBICS[kind], nodes[node]));
    return { found, miss: Math.max(...exact.map((value, k) => Math.abs(found[k] - value))) };
  }

  it.each([
    ['simple-triangle', -0.1453346],
    ['triangle', -0.15068],
    ['quadrilateral', -0.1455938],
  ])('%s passes the patch test', (kind, w) => {
    const { found, miss } = innerValues(kind, NODES);
    expect(miss).toBeLessThan(1e-10);
    expect(found[0]).toBeCloseTo(w, 7);
  });

  it.each(['triangle', 'quadrilateral'])('%s passes it however the inner nodes are moved', (kind) => {
    const shifts = fc.array(fc.integer({ min: -25, max: 25 }), { minLength: 8, maxLength: 8 });
    const passes = (by) => {
      const nodes = NODES.map((at, k) => at.map((part, axis) => part + (by[2 * (k - 2) + axis] ?? 0) / 1000));
      return innerValues(kind, nodes).miss < 1e-10;
    };
    fc.assert(fc.property(shifts, passes), { seed: 2011, numRuns: 15 });
  });

  it.each(KINDS)('%s resists no rigid motion, and its forces balance', (kind) => {
    const matrix = patchMatrix(kind, NODES);
    for (const [a, b, c] of [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ]) {
      const motion = Float64Array.from(NODES.flatMap(([x, y]) => [a + b * x + c * y, b, c]));
      for (const force of applyTo(matrix, motion)) expect(force).toBeCloseTo(0, 7);
      const forces = applyTo(
        matrix,
        motion.map((_, k) => Math.sin(k * k)),
      );
      expect(forces.reduce((sum, force, k) => sum + force * motion[k], 0)).toBeCloseTo(0, 7);
    }
  });

  it('the quadrilateral stays regular on every rhombus', () => {
    for (const degrees of [20, 30, 45, 60, 90, 135]) {
      const [x, y] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
      expect(
        interpolate(
          'quadrilateral',
          [
            [0, 0],
            [1, 0],
            [1 + x, y],
            [x, y],
          ],
          AXES,
        ).condition,
      ).toBeLessThan(1e3);
    }
  });
});

describe('plates', () => {
  it.each(KINDS)('%s gives the same when the plate is moved, turned, mirrored and scaled', async (element) => {
    const deflection = async (place, scale) => {
      const outline = polygon(
        [
          [0, 0],
          [1.2, 0],
          [1.1, 0.9],
          [0.1, 1],
        ].map(place),
        ['clamped', 'free', 'simple', 'guided'],
      );
      return (await solve(plate({ element }, { outline, probes: [place([0.7, 0.4])] }))).probes[0].w / scale ** 4;
    };
    const w = await deflection((at) => at, 1);
    for (const [scale, mirror] of [
      [0.01, 1],
      [300, -1],
    ]) {
      const place = ([x, y]) => [scale * (7 + 0.6 * x - 0.8 * mirror * y), scale * (0.8 * x + 0.6 * mirror * y - 3)];
      expect((await deflection(place, scale)) / w).toBeCloseTo(1, 7);
    }
  });

  it.each(KINDS)('%s twists exactly under a force on a free corner', async (element) => {
    const outline = polygon(SQUARE, ['simple', 'free', 'free', 'simple']);
    const result = await solve(plate({ element }, { outline, loads: [{ type: 'point', at: [1, 1], value: 140 }] }));
    expect(result.maxDeflection).toBeCloseTo(140 / (2 * 0.7 * 1e4), 10);
  });

  it('bends a strip exactly under an edge moment and an edge force', async () => {
    const outline = polygon(SQUARE, ['guided', 'free', 'guided', 'clamped']);
    const loads = [{ type: 'edge', edge: 'e1', moment: 20, force: 90 }];
    const { probes } = await solve(plate({ element: 'quadrilateral' }, { outline, loads, probes: [[1, 0.3]] }));
    expect(probes[0].w).toBeCloseTo((90 / 3 - 20 / 2) / 1e4, 10);
    expect(probes[0].Mx).toBeCloseTo(20, 6);
    expect(probes[0].Qx).toBeCloseTo(90, 6);
  });

  it('agrees with auto on a disc with every kind of load, case by case', async () => {
    const disc = {
      outline: { type: 'circle', center: [0, 0], radius: 1, support: 'simple-soft' },
      masses: [{ at: [-0.4, 0.1], mass: 50 }],
      loads: [
        { type: 'self-weight', case: 'dead' },
        {
          type: 'pressure',
          value: '900+300*x',
          over: polygon(
            [
              [0, 0],
              [0.5, 0],
              [0.5, 0.5],
              [0, 0.5],
            ],
            [],
          ),
          case: 'patch',
        },
        { type: 'line', from: [-0.5, -0.4], to: [0.5, -0.4], value: 200, case: 'line' },
      ],
      combinations: [{ name: 'both', factors: { dead: 1.35, line: 1.5 } }],
      probes: [[0, -0.2]],
      tolerance: 0.01,
    };
    const [own, auto] = [await solve(plate({ divisions: 16 }, disc)), await solve(plate(undefined, disc))];
    const references = [auto, ...auto.cases, ...auto.combinations];
    [own, ...own.cases, ...own.combinations].forEach(({ probes, load, reaction }, k) => {
      expect(Math.abs(probes[0].w / references[k].probes[0].w - 1)).toBeLessThan(0.015);
      expect(Math.abs(load / references[k].load - 1)).toBeLessThan(0.005);
      expect(reaction / load).toBeCloseTo(1, 8);
    });
  });

  it.each([
    ['simple-triangle', 0.8, false],
    ['triangle', 1.4, false],
    ['quadrilateral', 1.4, false],
    ['quadrilateral', 0.85, true],
  ])('tells whether %s is stable when the top edge is shifted by %d', async (element, shift, stable) => {
    const outline = polygon(
      [
        [0, 0],
        [1, 0],
        [1 + shift, 0.8],
        [shift, 0.8],
      ],
      all('clamped'),
    );
    const { converged, warnings } = await solve(plate({ element, divisions: 12 }, { outline, probes: [] }));
    expect(converged).toBe(stable);
    expect(warnings.some((warning) => warning.includes('far off'))).toBe(!stable);
  });

  it('gives no moment under a point load, and draws its mesh', async () => {
    const solution = await analyse(plate({ divisions: 2 }, { loads: [{ type: 'point', at: [0.5, 0.5], value: 1 }] }));
    expect(solution.result.probes[0].Mx).toBeNull();
    expect(solution.overlay().strokes).toHaveLength(4 * 16);
  });

  it.each([
    ['method-not-applicable', { element: 'simple-triangle', diagonals: 'alternating' }, {}],
    ['method-not-applicable', {}, { theory: 'mindlin' }],
    ['method-not-applicable', {}, { foundation: { winkler: 1 } }],
    ['method-not-applicable', {}, { section: { type: 'stiffness', D: [2, 0.3, 0, 1, 0, 0.35] } }],
    ['unsupported-plate', {}, { outline: polygon(SQUARE, ['simple']) }],
    ['too-large', { divisions: 65 }, {}],
  ])('fails as %s with %j and %j', (code, method, rest) =>
    expect(solve(plate(method, rest))).rejects.toMatchObject({ code }),
  );
});
