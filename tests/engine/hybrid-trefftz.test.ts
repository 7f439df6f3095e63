import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { structuredCells } from '../../src/engine/methods/elements/structured';
import { buildElement } from '../../src/engine/methods/hybrid-trefftz/build';
import { tile } from '../../src/engine/methods/hybrid-trefftz/cells';
import { layOut } from '../../src/engine/methods/hybrid-trefftz/layout';
import { holdFrame } from '../../src/engine/methods/hybrid-trefftz/supports';
import { defineProblem } from '../../src/engine/problem/problem';
import { analyse, solve } from '../../src/engine/solve';
import { checkRun, referenceRuns } from '../support/reference-cases';

const name = 'hybrid-trefftz';
const solid = (thickness) => ({ type: 'solid', material: { E: 30e9, nu: 0.2, density: 2500 }, thickness });
const D = (30e9 * 0.2 ** 3) / (12 * 0.96);
const polygon = (corners, support = 'free') => ({
  type: 'path',
  edges: corners.map((from, k) => ({ from, id: `edge${k}`, support })),
});
const circle = (center, radius, rest = {}) => ({ type: 'circle', center, radius, ...rest });
const SQUARE = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];
const regular = (count) =>
  Array.from({ length: count }, (_, k) => [Math.cos, Math.sin].map((wave) => 5 + 5 * wave((2 * Math.PI * k) / count)));
const pressure = { type: 'pressure', value: 1e4 };
const plate = (rest) => ({
  version: 1,
  theory: 'kirchhoff',
  outline: polygon(SQUARE, 'simple'),
  section: solid(0.2),
  loads: [pressure],
  probes: [
    [5.3, 5.4],
    [4.4, 3.2],
    [3.1, 4.7],
  ],
  ...rest,
});
const COLUMNS = [
  [2, 2],
  [8, 2],
  [8, 8],
  [2, 8],
];
const column = (at, rest = {}) => ({ type: 'column', at, radius: 0.25, axial: 2e9, bending: 1e8, ...rest });

function expectClose(values, wanted, within) {
  const largest = Math.max(...wanted.map(Math.abs));
  for (const [k, value] of values.entries()) expect(Math.abs(value - wanted[k]) / largest).toBeLessThan(within);
}

async function expectAsAuto(model, options, within, known?) {
  const own = await solve({ ...model, method: { name, ...options } });
  const auto = known ?? (await solve({ ...model, tolerance: 1e-3 }));
  const read = ({ probes }, key) => probes.map((probe) => probe[key]);
  expectClose(read(own, 'w'), read(auto, 'w'), within);
  expectClose(read(own, 'Mx'), read(auto, 'Mx'), 15 * within);
  expectClose([own.load], [auto.load], 1e-4);
  const forces = ({ supports }) => supports.flatMap(({ force, moments = [] }) => [force, ...moments]);
  expectClose(forces(own), forces(auto), within);
  expect(own.warnings).toEqual([]);
  return auto;
}

const settingOf = (model, layout, order) => ({
  model,
  layout,
  problem: layout.problem,
  order,
  factors: [1],
  gravity: 0,
  rings: 1,
});

/** By elimination on the largest diagonal entry. */
function rankOf(stiffness) {
  const size = Math.sqrt(stiffness.length);
  const scale = (i) => Math.sqrt(stiffness[i * size + i]);
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => stiffness[i * size + j] / scale(i) / scale(j)),
  );
  for (let rank = 0; ; rank++) {
    const best = rows.reduce((top, row, i) => (row[i] > rows[top][top] ? i : top), 0);
    const pivot = [...rows[best]];
    if (pivot[best] < 1e-10) return rank;
    rows.forEach((row, i) => {
      for (let j = 0; j < size; j++) row[j] -= (pivot[i] * pivot[j]) / pivot[best];
    });
  }
}

describe('reference cases', () => {
  const runs = referenceRuns().filter(({ method }) => method.name === name);
  test.each(runs.map((run) => [`${run.name} ${JSON.stringify(run.method)}`, run]))('%s', (_, run) => checkRun(run));
});

describe('the element', () => {
  const ORDERS = [
    [3, 0],
    [3, 1],
    [3, 3],
    [3, 5],
    [3, 7],
    [6, 0],
    [6, 1],
    [6, 3],
    [1, 3],
    [1, 5],
  ];
  const SHAPES = {
    triangle: [
      [0, 0],
      [10, 1],
      [3, 8],
    ],
    'regular triangle': regular(3),
    square: SQUARE,
    quadrilateral: [
      [0, 0],
      [10, 1],
      [8, 9],
      [1, 6],
    ],
    octagon: regular(8),
    dodecagon: regular(12),
  };

  test.each(Object.entries(SHAPES))('a %s has only the three rigid motions', (_, corners) => {
    const model = plate({ outline: polygon(corners) });
    const problem = defineProblem(model);
    const points = problem.domain.nodes.map(({ at }) => at);
    const cells = { points, cells: [points.map((_, k) => k)], areas: [[]], links: [], domainNodes: [] };
    const layout = { ...tile(problem.domain, cells), problem, placed: [] };
    const idle = ORDERS.map(([cornerFreedoms, sideModes]) => {
      const { stiffness } = buildElement(settingOf(model, layout, { cornerFreedoms, sideModes }), layout.cells[0], 0);
      return Math.sqrt(stiffness.length) - rankOf(stiffness);
    });
    expect(idle).toEqual(ORDERS.map(() => 3));
  });

  test.each([
    [3, 0],
    [3, 3],
    [6, 1],
    [1, 3],
  ])('passes the patch test with %i corner freedoms and %i side modes', async (cornerFreedoms, sideModes) => {
    for (const corners of [
      [
        [0, 0],
        [10, 1],
        [8, 9],
        [1, 7],
      ],
      regular(5),
    ]) {
      const { probes } = await solve(
        plate({
          outline: polygon(corners),
          supports: corners.slice(0, 3).map((at) => ({ type: 'point', at })),
          loads: corners.map((_, k) => ({ type: 'edge', edge: `edge${k}`, moment: 1000 })),
          method: { name, divisions: 2, cornerFreedoms, sideModes },
        }),
      );
      expectClose(
        probes.flatMap(({ Mx, My, Mxy, Qx }) => [Mx, My, Mxy, Qx]),
        probes.flatMap(() => [1000, 1000, 0, 0]),
        1e-6,
      );
    }
  });

  test.each([
    [4, 0.0040515, 0.01],
    [8, 0.0040624, 0.002],
  ])('hardly feels inner nodes moved by L/8 on %i divisions', (divisions, coefficient, within) => {
    const model = plate({});
    const problem = defineProblem(model);
    const order = { cornerFreedoms: 3, sideModes: 0 };
    const centreDeflection = (shift) => {
      const grid = structuredCells(problem, { shape: 'quadrilaterals', divisions });
      const centre = grid.points.findIndex((at) => Math.hypot(...at) < 1e-9);
      const moved = grid.points.map(([x, y]) => {
        const bulge = shift * Math.abs(Math.sin(2 * Math.PI * x) * Math.sin(2 * Math.PI * y));
        return [x + bulge * Math.SQRT1_2 * Math.sign(y), y - bulge * Math.SQRT1_2 * Math.sign(x)];
      });
      const layout = { ...tile(problem.domain, { ...grid, points: moved }), problem, placed: [], supportIndices: [] };
      const { assembly } = holdFrame(model, layout, order);
      const elements = layout.cells.map((cell, k) => buildElement(settingOf(model, layout, order), cell, k));
      const forces = new Float64Array(assembly.length);
      for (const element of elements) assembly.scatter(element.sites, element.forces, forces);
      return assembly.solve(elements, [forces])[0].displacement[assembly.start[centre]];
    };
    const [even, distorted] = [0, 1 / 8].map(centreDeflection);
    expectClose([even], [(coefficient * 1e8) / D], 3e-4);
    expect(distorted).not.toBe(even);
    expectClose([distorted], [even], within);
  });
});

describe('against auto', () => {
  test('a slab on four columns with drops, on a crude mesh', async () => {
    const model = plate({
      outline: polygon(SQUARE),
      supports: COLUMNS.map((at) => column(at)),
      regions: COLUMNS.map((at) => ({ loop: circle(at, 1), section: solid(0.32) })),
      loads: [pressure, { type: 'self-weight' }],
      probes: [
        [5, 5],
        [5, 2],
        [2.5, 2],
        [0, 0],
      ],
    });
    const options = { divisions: 2, sideModes: 7 };
    const auto = await expectAsAuto(model, options, 1e-3);
    expect(layOut(model, options).cells).toHaveLength(4);
    await expectAsAuto(model, {}, 2e-3, auto);
  });

  const MODELS = {
    'corner elements at 135°': { outline: polygon(regular(8), 'simple') },
    'a re-entrant corner': {
      outline: polygon(
        [
          [0, 0],
          [10, 0],
          [10, 6],
          [6, 6],
          [6, 10],
          [0, 10],
        ],
        'clamped',
      ),
    },
    'a curved edge and an uneven pressure': {
      outline: circle([5, 5], 5, { support: 'clamped' }),
      loads: [{ type: 'pressure', value: '1000*sin(x/2)+100*y' }],
    },
    'a loaded hole on springs': {
      holes: [circle([7, 7], 1, { id: 'hole', support: { translation: 1e6, rotation: 1e7 } })],
      loads: [pressure, { type: 'edge', edge: 'hole', force: 1e4, moment: 1e4 }],
    },
    'a double root of the foundation': {
      outline: polygon(SQUARE),
      foundation: { winkler: 2e7, pasternak: 2 * Math.sqrt(2e7 * D) },
      loads: [
        {
          type: 'pressure',
          value: 1e5,
          over: polygon([
            [3, 3],
            [6, 3],
            [6, 6],
            [3, 6],
          ]),
        },
      ],
    },
    'springs and a line load along sides': {
      outline: polygon(SQUARE, { translation: 1e6, rotation: 1e7 }),
      supports: [{ type: 'point', at: [7.5, 7.5], stiffness: 1e7 }],
      loads: [{ type: 'line', from: [2.5, 5], to: [7.5, 5], value: 1e4 }],
    },
  };
  test.each(Object.entries(MODELS))('%s', (_, rest) => expectAsAuto(plate(rest), { sideModes: 5 }, 2e-3));
});

test('a plate may be moved, turned, mirrored and scaled', async () => {
  const deflection = async (angle, scale, mirror) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    const place = ([x, y]) => [scale * (300 + c * x - s * y * mirror), scale * (s * x + c * y * mirror - 70)];
    const { probes } = await solve(
      plate({
        outline: polygon(SQUARE.map(place), 'simple'),
        section: solid(0.2 * scale),
        supports: [column(place([4.5, 5]), { radius: 0.25 * scale, axial: 2e9 * scale, bending: 1e8 * scale ** 3 })],
        probes: [place([7.5, 5])],
        method: { name, divisions: 3, sideModes: 5 },
      }),
    );
    return probes[0].w / scale;
  };
  const wanted = await deflection(0, 1, 1);
  const property = fc.asyncProperty(
    fc.integer({ min: 0, max: 359 }),
    fc.constantFrom(1e-4, 1, 30),
    fc.constantFrom(1, -1),
    async (degrees, scale, mirror) =>
      expectClose([await deflection((degrees * Math.PI) / 180, scale, mirror)], [wanted], 1e-3),
  );
  await fc.assert(property, { seed: 8, numRuns: 4 });
});

test('load cases and combinations superpose', async () => {
  const { result, states } = await analyse(
    plate({
      loads: [
        { ...pressure, case: 'dead' },
        { type: 'point', at: [3, 4], value: 1e5, case: 'live' },
      ],
      combinations: [{ name: 'design', factors: { dead: 1.35, live: 1.5 } }],
      method: { name, divisions: 2 },
    }),
  );
  const [dead, live] = result.cases.map(({ probes }) => probes[0].w);
  expect(states).toHaveLength(4);
  expectClose([result.probes[0].w, result.combinations[0].probes[0].w], [dead + live, 1.35 * dead + 1.5 * live], 1e-9);
  expectClose([result.combinations[0].load], [1.5e6], 1e-7);
});

test('a singular point that no element resolves comes with a warning', async () => {
  const { warnings } = await solve(
    plate({ outline: polygon(regular(6), 'simple'), method: { name, cornerFunctions: false } }),
  );
  expect(warnings.join()).toMatch(/converges slowly/);
});

test('a rough answer comes with a warning', async () => {
  const { warnings } = await solve(plate({ method: { name, divisions: 1, sideModes: 1 } }));
  expect(warnings.join()).toMatch(/answer is rough/);
});

test.each([
  [{ supports: [column([5, 5])], foundation: { winkler: 1e6 } }, {}, /foundation together with a column/],
  [{ supports: [column([0, 5])] }, {}, /needs an element to itself/],
  [{ supports: [column([15, 5])] }, { divisions: 1 }, /misses the plate/],
  [{ section: solid('0.2+0.01*x') }, {}, /round region or a round plate/],
  [{ outline: circle([5, 5], 5, { support: 'simple' }), section: solid('0.2+0.01*x') }, {}, /distance from its centre/],
  [{ foundation: { winkler: 1e12 } }, {}, /so stiff a foundation/],
  [{}, { sideModes: 2 }, /0 or odd/],
  [{}, { functions: 5 }, /needs 21 or more/],
  [{ outline: polygon(SQUARE) }, {}, /Nothing holds the plate/],
])('refuses %j with %j', async (rest, options, message) => {
  await expect(solve(plate({ ...rest, method: { name, ...options } }))).rejects.toThrow(message);
});
