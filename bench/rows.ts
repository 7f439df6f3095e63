/** The rows of `npm run bench`. A new feature adds one to `analyses`. */
import { readdirSync, readFileSync } from 'node:fs';
import { range } from 'es-toolkit';
import { HYBRID_TREFFTZ_EXAMPLES } from '../src/model/examples/methods/hybrid-trefftz';
import { MATERIALS, PLY_MATERIALS } from '../src/model/materials';
import { box, circle, dice, polygon } from './accuracy/draw';
import { columnSlab, switchPlate } from './thick-plates';

export interface Row {
  name: string;
  model: object;
  /** How many thicknesses are swept, from half to twice the model's. */
  sweep?: number;
  /** By default, all that offer it. */
  through?: ('library' | 'command' | 'app')[];
}

const steel = (thickness) => ({ type: 'solid', material: MATERIALS.steel.material, thickness });
const pressure = (value) => ({ type: 'pressure', value });
const held = (loop, support) => ({ ...loop, edges: loop.edges.map((edge, i) => ({ ...edge, support: support(i) })) });
const plate = (outline, thickness, rest) => ({ version: 1, outline, section: steel(thickness), ...rest });

/** Random plates of `bays` × `bays` metres. The large ones have a hole in every other bay. */
function analyses(seed: number, bays: number): Row[] {
  const { between } = dice(seed, bays);
  const near = (x, y, reach = 0.1) => [x + between(-reach, reach), y + between(-reach, reach)];
  const cells = range(bays ** 2).map((k) => [0.5 + (k % bays), 0.5 + Math.floor(k / bays)]);
  const outline = held(polygon(near(0, 0), near(bays, 0), near(bays, bays), near(0, bays)), (i) =>
    i === 2 ? 'simple' : 'clamped',
  );
  const holes = cells.filter((_, k) => k % 2).map(([x, y]) => circle(...near(x, y), between(0.12, 0.2)));
  const [at, probe] = [near(0.45, 0.45), near(0.6, 0.6, 0.05)];
  const row = (name, analysis, rest = {}) => ({
    name,
    model: plate(outline, 0.005 * bays, {
      holes,
      theory: 'kirchhoff',
      loads: [pressure(500)],
      probes: [probe],
      analysis,
      ...rest,
    }),
  });
  const linear = { type: 'static', linear: true };
  const supports = cells
    .filter((_, k) => k % 2 === 0)
    .map(([x, y]) => ({ type: 'point', at: near(x - 0.2, y + 0.2, 0.05) }));
  const cases = cells.map(([x, y], k) => ({
    ...pressure(between(200, 900)),
    over: box(x - 0.3, y - 0.35, x + 0.3, y + 0.35),
    case: `bay ${k}`,
  }));
  const combinations = range(3 * bays).map((k) => ({
    name: `pattern ${k}`,
    factors: Object.fromEntries([['dead', 1.35], ...cases.map((load) => [load.case, between(0, 1.5)])]),
  }));
  // The lowest frequency is near 40 Hz / bays.
  const times = range(1, 20 * bays + 1).map((step) => step / 500);
  const forces = range(1, 10 * bays ** 2).map((k) => ({
    type: 'point',
    at: [k / (10 * bays ** 2)],
    value: between(1, 9),
  }));
  return [
    row('static', linear, { supports, theory: 'mindlin' }),
    row('load cases', linear, { loads: [{ type: 'self-weight', case: 'dead' }, ...cases], combinations }),
    row('modes', { type: 'modes', count: 6 * bays }, { loads: [] }),
    row('buckling', { type: 'buckling', count: 3 }, { loads: [], prestress: { Nx: -1000, Nxy: between(0, 500) } }),
    row('large deflection', { type: 'large-deflection' }, { loads: [pressure(between(3e4, 5e4))], tolerance: 1e-3 }),
    row(
      'harmonic',
      { type: 'harmonic', frequencies: range(1, 41).map((k) => 8 * k), damping: 0.02 },
      { loads: [{ type: 'point', at, value: 100 }], tolerance: 1e-3 },
    ),
    row(
      'transient',
      { type: 'transient', times, damping: 0.02 },
      { loads: [{ ...pressure(500), time: 'sin(150*t)' }], tolerance: 1e-3 },
    ),
    {
      name: 'beam',
      model: {
        version: 1,
        kind: 'beam',
        length: 1,
        EI: 100,
        ends: ['clamped', 'simple'],
        foundation: { winkler: between(1e4, 1e5) },
        loads: forces,
      },
    },
    { ...row('sweep', { type: 'modes', count: 2 * bays + 2 }, { loads: [] }), sweep: 100 },
  ].map((own) => ({ ...own, name: `${own.name}, ${bays > 1 ? 'large' : 'small'}` }));
}

/** The plates that other solvers were timed on, and the largest that must fit. */
function references(): Row[] {
  const folder = new URL('../benchmarks/speed/', import.meta.url);
  const read = (name) => JSON.parse(readFileSync(new URL(name, folder), 'utf8')).model;
  const supports = range(17 * 14).map((k) => ({ type: 'point', at: [6 * (k % 17), 6 * Math.floor(k / 17)] }));
  return [
    ...readdirSync(folder).map((name) => [name.replace('.json', ''), read(name)]),
    ['slab × 10', { ...read('slab-static.json'), supports, outline: box(0, 0, 96, 78) }],
    ['thick slab on 400 columns', columnSlab(20)],
    ['thick plate of 100 keys', switchPlate()],
  ].map(([name, model]) => ({ name: `reference: ${name}`, model, through: ['command'] }));
}

function methods(): Row[] {
  const square = (support) => held(box(0, 0, 1, 1), () => support);
  const bent = (support, thickness, rest = {}) =>
    plate(square(support), thickness, { loads: [pressure(1000)], ...rest });
  const irregular = held(polygon([0, 0], [1, 0], [1.2, 1.1], [0.1, 0.8]), () => 'clamped');
  const thick = bent('clamped', 0.05, { outline: irregular, theory: 'mindlin' });
  const plies = [0, 90].map((angle) => ({ material: PLY_MATERIALS.glassFibre.material, thickness: 0.025, angle }));
  const released = { type: 'transient', times: [0.002, 0.004], initial: { deflection: '0.001*sin(pi*x)*sin(pi*y)' } };
  const slab = HYBRID_TREFFTZ_EXAMPLES[1].model;
  return [
    [{ name: 'dq', points: 21 }, plate(square('clamped'), 0.01, { analysis: { type: 'modes', count: 10 } })],
    [
      { name: 'dq', points: 19 },
      { ...thick, loads: [], section: { type: 'laminate', plies }, analysis: { type: 'modes' } },
    ],
    ...['mlsdq', 'dq-trefftz', 'lem'].map((name) => [{ name }, bent('simple', 0.01)]),
    [{ name: 'trefftz-time' }, plate(square('simple'), 0.01, { probes: [[0.5, 0.5]], analysis: released })],
    [slab.method, slab],
    ...['hdf', 'trefftz-thick'].map((name) => [{ name, divisions: 64 }, thick]),
    [{ name: 'finite-volume', divisions: 64 }, bent('clamped', 0.005)],
    [
      { name: 'lumped', divisions: 18 },
      bent('clamped', 0.005, {
        loads: [pressure(37500)],
        analysis: { type: 'large-deflection' },
        outline: {
          ...square('clamped'),
          edges: square('clamped').edges.map((edge) => ({ ...edge, inPlane: 'fixed' })),
        },
      }),
    ],
  ].map(([method, model]) => ({
    name: `method: ${Object.values(method).join(' ')}`,
    model: { ...model, method },
    through: ['library'],
  }));
}

export const rowsOf = (seed: number): Row[] => [
  ...analyses(seed, 1),
  ...analyses(seed, 3),
  ...references(),
  ...methods(),
];
