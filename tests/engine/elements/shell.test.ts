import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shellElement } from '../../../src/engine/methods/trefftz-shell/element';
import { solveOnMesh } from '../../../src/engine/methods/trefftz-shell/pass';
import { shellMesh } from '../../../src/engine/methods/trefftz-shell/solver';
import { triadOf } from '../../../src/engine/methods/trefftz-shell/space';
import { trialStrains } from '../../../src/engine/methods/trefftz-shell/trial-strains';
import { analyse, solve } from '../../../src/engine/solve';
import { cross3, dot3 } from '../../../src/geometry/space';
import { corners } from '../../../src/model/examples/example';
import { checkRun, referenceRuns } from '../../support/reference-cases';

const runs = referenceRuns().filter(({ name }) => name.startsWith('piltner'));
const caseModel = (word) => runs.find(({ name }) => name.includes(word)).model;
const shell = (divisions) => ({ name: 'trefftz-shell', divisions });
const square = (support) => corners([0, 0, support], [1, 0, support], [1, 1, support], [0, 1, support]);
const steel = (thickness) => ({ type: 'solid', material: { E: 2e11, nu: 0.3, density: 7800 }, thickness });
const DOME = {
  version: 1,
  outline: square('clamped'),
  surface: '((x-0.5)^2+(y-0.5)^2)/10',
  section: steel(0.02),
  theory: 'mindlin',
  loads: [{ type: 'pressure', value: 1000 }],
  method: shell(8),
};

// At this tolerance `auto` stops on its third mesh, which already meets each case.
const quick = (run) => (run.method.name === 'auto' ? { ...run, model: { ...run.model, tolerance: 0.05 } } : run);
test.each(runs.map(quick))('$name by $method', checkRun);

describe('one element', () => {
  const PLAN = [
    [0, 0],
    [1.2, 0.1],
    [1, 0.9],
    [-0.1, 1.1],
  ];
  const warped = (twist) =>
    PLAN.map(([x, y]) => ({ at: [x, y, twist * x * y], triad: triadOf([-twist * y, -twist * x, 1]) }));
  const times = (matrix, d) =>
    Array.from({ length: matrix.length / 20 }, (_, i) =>
      d.reduce((sum, entry, j) => sum + matrix[20 * i + j] * entry, 0),
    );

  /** By elimination with the largest pivot. */
  function rank(stiffness) {
    const k = [...stiffness].map(
      (entry, n) => entry / Math.sqrt(stiffness[21 * Math.floor(n / 20)] * stiffness[21 * (n % 20)]),
    );
    for (let found = 0; ; found++) {
      const diagonal = Array.from({ length: 20 }, (_, i) => k[21 * i]);
      const pivot = Math.max(...diagonal);
      if (pivot < 1e-11) return found;
      const row = k.slice(20 * diagonal.indexOf(pivot));
      for (let n = 0; n < 400; n++) k[n] -= (row[Math.floor(n / 20)] * row[n % 20]) / pivot;
    }
  }

  test('has 42 trial strains, and the six rigid motions as its only free ones, flat or warped', () => {
    const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
    fc.assert(
      fc.property(between(-0.4, 0.4), between(0, 0.49), between(0.005, 0.3), (twist, nu, h) => {
        expect(trialStrains(nu)).toHaveLength(42);
        const nodes = warped(twist);
        const { stiffness } = shellElement(nodes, [h, h, h, h], { E: 1, nu, shearFactor: 5 / 6 });
        expect(rank(stiffness)).toBe(14);
        const turn = [0.3, -0.5, 0.8];
        const rigid = nodes.flatMap(({ at, triad }) => [
          ...cross3(turn, at).map((u, k) => u + k + 1),
          dot3(turn, triad[0]),
          dot3(turn, triad[1]),
        ]);
        for (const force of times(stiffness, rigid)) expect(Math.abs(force)).toBeLessThan(1e-12);
      }),
      { seed: 1997, numRuns: 20, examples: [[0, 0, 0.01]] },
    );
  });

  test.each([0.2, 1e-4])('passes the patch test for stretching and bending at thickness %f', (h) => {
    const { stiffness, recovery } = shellElement(warped(0), [h, h, h, h], { E: 0.91, nu: 0.3, shearFactor: 5 / 6 });
    const law = ([xx, yy, xy]) => [xx + 0.3 * yy, yy + 0.3 * xx, 0.35 * xy];
    const stretched = PLAN.flatMap(([x, y]) => [x + 3 * y, 2 * y, 0, 0, 0]);
    const bent = PLAN.flatMap(([x, y]) => [
      0,
      0,
      -(x * x + 2 * y * y + 3 * x * y) / 2,
      -(2 * y + 1.5 * x),
      x + 1.5 * y,
    ]);
    const [xx, yy, xy] = law([1, 2, 3]);
    // The nodal forces of a uniform stress, which cancel between neighbours.
    const tractions = PLAN.map((_, k) => {
      const [ahead, behind] = [PLAN[(k + 1) % 4], PLAN[(k + 3) % 4]];
      const [nx, ny] = [(ahead[1] - behind[1]) / 2, (behind[0] - ahead[0]) / 2];
      return [xx * nx + xy * ny, xy * nx + yy * ny];
    });
    const check = (values, scale, expected) =>
      expect(values.map((value) => value / scale)).toEqual(expected.map((value) => expect.closeTo(value, 4)));
    check(times(recovery, stretched), h, [0, 0, 0, 0, 0, xx, yy, xy]);
    check(times(recovery, bent), h ** 3 / 12, [xx, yy, xy, 0, 0, 0, 0, 0]);
    check(
      times(stiffness, stretched),
      h,
      tractions.flatMap(([a, b]) => [a, b, 0, 0, 0]),
    );
    check(
      times(stiffness, bent),
      h ** 3 / 12,
      tractions.flatMap(([a, b]) => [0, 0, 0, -b, a]),
    );
  });
});

test.each([
  [8, 1.025],
  [16, 1.007],
])('a thin plate does not lock on a chequered mesh of %i divisions', async (divisions, ratio) => {
  const mesh = shellMesh({ ...caseModel('flat-limit-thin'), surface: undefined }, divisions);
  mesh.nodes.forEach((node, k) => {
    if (Math.max(...node.map(Math.abs)) < 4.99 && Math.hypot(...node) > 0.01)
      node[0] += ((k % 2 ? -0.2 : 0.2) * 10) / divisions;
  });
  const { loadings } = await solveOnMesh(mesh, async () => undefined);
  expect(loadings[0].state.deflection(Float64Array.of(0, 0))[0] / 0.00126534).toBeCloseTo(ratio, 2);
});

test('a roof that is turned, moved and drawn clockwise gives the same answer', async () => {
  const roof = { ...caseModel('scordelis'), method: shell(8) };
  const place = ([x, y]) => [100 + 0.8 * x - 0.6 * y, -40 + 0.6 * x + 0.8 * y];
  const { edges } = roof.outline;
  const [straight, turned] = await Promise.all([
    solve(roof),
    solve({
      ...roof,
      outline: {
        type: 'path',
        edges: edges.map((edge, k) => ({ ...edge, from: place(edges[(k + 1) % 4].from) })).reverse(),
      },
      surface: '32-sqrt(625-(0.8*(y+40)-0.6*(x-100))^2)',
      probes: roof.probes.map(place),
    }),
  ]);
  expect(turned.probes[0].w / straight.probes[0].w).toBeCloseTo(1, 6);
  // Stresses are fitted in tangent axes that follow x, so they agree only to the order of the mesh's error.
  expect(turned.probes[0].bottom.vonMises / straight.probes[0].bottom.vonMises).toBeCloseTo(1, 2);
  expect(turned.reaction / turned.load).toBeCloseTo(1, 8);
});

test('a thin spherical cap carries a load per plan area as a membrane, N = −pR/2', async () => {
  const outline = { type: 'circle', center: [0, 0], radius: 1, support: 'clamped' };
  const cap = { ...DOME, outline, surface: '-sqrt(4-x^2-y^2)', section: steel(0.004), probes: [[0, 0]] };
  const { result, overlay } = await analyse({ ...cap, method: shell(24) });
  for (const name of ['Nx', 'Ny']) expect(result.probes[0][name] / -1000).toBeCloseTo(1, 1);
  expect(overlay().strokes.length).toBeGreaterThan(1000);
});

test('when flat, it agrees with the plate solver on every kind of load and support', async () => {
  const outline = corners([0, 0, 'clamped'], [0, 1], [1, 1, { translation: 1e6, rotation: 1e4 }], [1, 0, 'guided']);
  outline.edges[2].id = 'end';
  const model = {
    version: 1,
    outline,
    theory: 'mindlin',
    section: steel('0.01+0.005*x'),
    regions: [{ loop: corners([0.75, 0], [1, 0], [1, 1], [0.75, 1]), section: steel(0.02) }],
    supports: [{ type: 'line', from: [0.5, 0], to: [0.5, 1], stiffness: 1e7 }],
    loads: [
      { type: 'edge', edge: 'end', force: 100, moment: 30, case: 'edge' },
      { type: 'self-weight', case: 'dead' },
      { type: 'line', from: [0, 0.5], to: [1, 0.5], value: 300 },
      { type: 'pressure', value: 2000, over: corners([0, 0], [0.5, 0], [0.5, 0.5], [0, 0.5]) },
    ],
    combinations: [{ name: 'design', factors: { dead: 1.35, edge: 1.5 } }],
    probes: [[0, 0.3]],
    tolerance: 0.01,
  };
  const [plate, own] = await Promise.all([solve(model), solve({ ...model, method: shell(32) })]);
  const loadings = ({ cases, combinations }) => [...cases, ...combinations];
  loadings(plate).forEach((expected, k) => {
    const { name, maxDeflection, reaction, supports, probes } = loadings(own)[k];
    expect(name).toBe(expected.name);
    expect(reaction / expected.reaction).toBeCloseTo(1, 5);
    expect(Math.abs(maxDeflection / expected.maxDeflection - 1)).toBeLessThan(0.01);
    expect(Math.abs(supports[0].force / expected.supports[0].force - 1)).toBeLessThan(0.01);
    expect(Math.abs(probes[0].Mx / expected.probes[0].Mx - 1)).toBeLessThan(0.03);
  });
});

describe('auto on a surface', () => {
  const auto = { ...DOME, method: { name: 'auto' } };

  test('says why it stops short of a tolerance', async () => {
    const result = await solve({ ...auto, tolerance: 1e-6 });
    expect(result).toMatchObject({ method: 'auto', converged: false });
    expect(result.warnings[0]).toMatch(/above the tolerance/);
    expect(result.error).toBeLessThan(0.01);
  });

  test('previews without an estimate, and can be aborted', async () => {
    expect(await solve(auto, { preview: true })).toMatchObject({ error: null, converged: false });
    const control = new AbortController();
    await expect(solve(auto, { signal: control.signal, onProgress: () => control.abort() })).rejects.toThrow(/abort/);
  });

  test.each([
    [{ analysis: { type: 'modes' } }, 'method-not-applicable', /A curved shell has no modes analysis/],
    [{ foundation: { winkler: 1e6 } }, 'method-not-applicable', /foundation/],
    [{ regions: [{ loop: square(), foundation: { winkler: 1e6 } }] }, 'method-not-applicable', /foundation/],
    [{ prestress: { Nx: 1 } }, 'method-not-applicable', /prestress/],
    [{ section: caseModel('orthotropic').section }, 'method-not-applicable', /isotropic/],
    [{ surface: 'sqrt(x)' }, 'method-not-applicable', /vertical/],
    [{ surface: 'log(x-0.5)' }, 'invalid-model', /surface/],
    [{ outline: square() }, 'unsupported-plate', /Nothing holds/],
    [{ outline: corners([0, 0, 'simple'], [1, 0], [1, 1], [0, 1]), surface: 'y^2' }, 'unsupported-plate', /hinge/],
  ])('refuses %j', async (change, code, message) => {
    await expect(solve({ ...auto, ...change })).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});
