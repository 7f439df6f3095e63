import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildMesh } from '../../../src/engine/methods/elements/mesh';
import { solve } from '../../../src/engine/solve';
import { cross, distance, minus } from '../../../src/geometry/plane';
import { corners } from '../../../src/model/examples/example';
import { checkRun, referenceRuns } from '../../support/reference-cases';

const NAMES = ['hdf', 'trefftz-thick'];
const PLY = { E1: 1e10, E2: 1e9, G12: 5e8, G13: 5e8, G23: 2e8, nu12: 0.25 };
const section = { type: 'solid', material: { E: 1e9, nu: 0.3, density: 1000 }, thickness: 0.05 };
const square = (first, second = first) => corners([0, 0, first], [1, 0, second], [1, 1, first], [0, 1, second]);
const plate = (rest) => ({
  version: 1,
  theory: 'kirchhoff',
  outline: square('clamped'),
  section,
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.5, 0.5]],
  ...rest,
});

test.each(referenceRuns().filter(({ method }) => NAMES.includes(method.name)))('$name by $method', checkRun);

describe('the mesh', () => {
  test('covers the plate, with a node under each point load and the boundary on its curves', () => {
    const share = fc.double({ min: 0.35, max: 0.8, noNaN: true });
    const shapes = fc.constantFrom('triangles', 'quadrilaterals');
    const property = fc.property(share, share, shapes, fc.boolean(), (x, y, shape, holed) => {
      const holes = holed ? [corners([0.1, 0.1], [0.3, 0.1], [0.1, 0.3])] : [];
      const outline = corners([0, 0], [0, 1], [1.4, 1], [1, 0]);
      const mesh = buildMesh(plate({ outline, holes, loads: [{ type: 'point', at: [x, y], value: 1 }] }), {
        shape,
        divisions: 6,
      });
      const areas = mesh.elements.map(({ corners: own, centre }) =>
        own.reduce((sum, at, k) => sum + cross(minus(at, centre), minus(own[(k + 1) % own.length], centre)) / 2, 0),
      );
      expect(mesh.structured).toBe(!holed);
      expect(Math.min(...areas)).toBeGreaterThan(0);
      expect(areas.reduce((a, b) => a + b)).toBeCloseTo(holed ? 1.18 : 1.2, 10);
      expect(distance(mesh.nodes[mesh.points[0].node], [x, y])).toBeLessThan(1e-5);
      for (const { elements, line, to } of mesh.sides) {
        expect(elements.length).toBe(line?.edge ? 1 : 2);
        if (line) expect(distance(line.curve.point(1), mesh.nodes[to])).toBeLessThan(1e-9);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 16 });
  });

  test('leaves a concave four-sided plate to the automatic mesher', () => {
    const outline = corners([0, 0], [1, 0], [0.3, 0.3], [0, 1]);
    expect(buildMesh(plate({ outline }), { shape: 'quadrilaterals', divisions: 8 }).structured).toBe(false);
  });
});

describe('against auto', () => {
  const cantilever = corners([0, 0], [1, 0], [1, 1], [0, 1, 'clamped']);
  cantilever.edges[1].id = 'tip';
  test.each([
    ['a simply supported disc', { outline: { type: 'circle', center: [0.5, 0.5], radius: 0.5, support: 'simple' } }],
    ['edge springs', { outline: square({ translation: 1e6, rotation: 1e4 }) }],
    ['edge loads', { outline: cantilever, loads: [{ type: 'edge', edge: 'tip', moment: 100, force: '900*y' }] }],
    ['a taper', { section: { ...section, thickness: '0.03 + 0.03*x' } }],
    [
      'a wall, points, a patch and load cases',
      {
        outline: square('simple', 'free'),
        supports: [
          { type: 'point', at: [0.9, 0.37] },
          { type: 'line', from: [0.2, 0.2], to: [0.2, 0.8] },
        ],
        loads: [
          { type: 'self-weight', case: 'dead' },
          { type: 'point', at: [0.62, 0.3], value: 100, case: 'live' },
          {
            type: 'pressure',
            value: '1000*x',
            over: corners([0.4, 0.4], [0.8, 0.4], [0.8, 0.6], [0.4, 0.6]),
            case: 'live',
          },
        ],
        combinations: [{ name: 'ultimate', factors: { dead: 1.35, live: 1.5 } }],
      },
    ],
  ])('%s', async (_, rest) => {
    const values = (result) =>
      [result, ...(result.cases ?? []), ...(result.combinations ?? [])].flatMap(({ probes, reaction, supports }) => [
        probes[0].w,
        reaction,
        ...supports.map(({ force }) => force),
      ]);
    const exact = values(await solve(plate({ ...rest, tolerance: 1e-3 })));
    for (const name of NAMES) {
      const found = values(await solve(plate({ ...rest, method: { name } })));
      for (const [k, value] of exact.entries())
        expect(Math.abs(found[k] / value - 1), `${name} ${k}`).toBeLessThan(0.015);
    }
  });

  test('a ply at 45° to a square mesh, where the printed basis is singular', async () => {
    const model = plate({ section: { type: 'solid', material: PLY, thickness: 0.05, angle: 45 } });
    const [exact, found] = [await solve(model), await solve({ ...model, method: { name: 'trefftz-thick' } })];
    expect(found.probes[0].w / exact.probes[0].w).toBeCloseTo(1, 2);
    expect(found.probes[0].Mxy / exact.probes[0].Mxy).toBeCloseTo(1, 1);
  });
});

test.each(NAMES)('%s is the same on a plate that is moved, turned, scaled and drawn clockwise', async (name) => {
  const method = { name, divisions: 6 };
  const place = (x, y) => [500 + 1e-3 * (0.6 * x - 0.8 * y), -70 + 1e-3 * (0.8 * x + 0.6 * y)];
  const outline = corners(
    ...[
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0],
    ].map(([x, y]) => [...place(x, y), 'simple']),
  );
  const plain = await solve(plate({ method, theory: 'mindlin', outline: square('simple') }));
  const moved = await solve(
    plate({ method, theory: 'mindlin', outline, section: { ...section, thickness: 5e-5 }, probes: [place(0.5, 0.5)] }),
  );
  expect((1e3 * moved.probes[0].w) / plain.probes[0].w).toBeCloseTo(1, 6);
});

test('trefftz-thick gives the coarse values of a thick clamped square', async () => {
  for (const [divisions, w, Mx] of [
    [4, 0.60431, 0.44968],
    [8, 0.60154, 0.4171],
  ]) {
    const thick = { theory: 'mindlin', section: { type: 'solid', material: PLY, thickness: 0.1 } };
    const { probes } = await solve(plate({ ...thick, method: { name: 'trefftz-thick', divisions } }));
    expect(probes[0].w * 1e5).toBeCloseTo(w, 4);
    expect(probes[0].Mx / 100).toBeCloseTo(Mx, 4);
  }
});

test('trefftz-thick warns at the element size where its interpolation turns singular', async () => {
  const material = { E1: 20.83e9, E2: 10.94e9, G12: 6.1e9, G13: 3.71e9, G23: 6.19e9, nu12: 0.44 };
  const outline = corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 2, 'simple'], [0, 2, 'simple']);
  const model = plate({ theory: 'mindlin', outline, section: { type: 'solid', material, thickness: 0.14 } });
  const run = (divisions) => solve({ ...model, method: { name: 'trefftz-thick', divisions } });
  expect(await run(16)).toMatchObject({ converged: true, warnings: [] });
  expect(await run(34)).toMatchObject({ converged: false, warnings: [expect.stringContaining('nearly singular')] });
});

test('a point force has no moments under it, and a re-entrant corner is warned of', async () => {
  const method = { name: 'hdf', divisions: 4 };
  const forced = await solve(plate({ method, loads: [{ type: 'point', at: [0.5, 0.5], value: 1 }] }));
  expect(forced.probes[0].Mx).toBeNull();
  const outline = corners(
    ...[
      [0, 0],
      [2, 0],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ].map((at) => [...at, 'simple']),
  );
  expect((await solve(plate({ method, outline }))).warnings).toEqual([expect.stringContaining('converges slowly')]);
});

test.each([
  ['hdf', { section: { type: 'solid', material: PLY, thickness: 0.05 } }, 'method-not-applicable'],
  ['hdf', { regions: [{ loop: square(), foundation: { winkler: 1e6 } }] }, 'method-not-applicable'],
  ['hdf', { outline: corners([0, 0, 'simple'], [1, 0], [1, 1], [0, 1]) }, 'unsupported-plate'],
  ['trefftz-thick', { section: { type: 'stiffness', D: [9, 1, 2, 4, 0, 2] } }, 'method-not-applicable'],
])('%s refuses what it cannot honour (%#)', async (name, rest, code) => {
  await expect(solve(plate({ ...rest, method: { name } }))).rejects.toMatchObject({ code });
});
