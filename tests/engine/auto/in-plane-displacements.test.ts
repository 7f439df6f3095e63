import { expect, it } from 'vitest';
import { solve } from '../../../src/engine/solve';

const [E, nu, h, N] = [2e11, 0.3, 0.01, 1e5];
const section = { type: 'solid', thickness: h, material: { E, nu } };
const turned =
  (angle) =>
  ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
const CORNERS = [
  [0, 0],
  [2, 0],
  [2, 1],
  [0, 1],
];
const PROBES = [
  [2, 1],
  [0.3, 0.2],
];
const PULL = [1, 3].map((edge) => ({ type: 'edge', edge: `e${edge}`, normal: N }));
const plate = (rest, edge = {}, turn = turned(0)) => ({
  version: 1,
  theory: 'kirchhoff',
  section,
  outline: {
    type: 'path',
    edges: CORNERS.map((at, k) => ({ id: `e${k}`, from: turn(at), support: 'simple', ...edge })),
  },
  probes: PROBES.map(turn),
  ...rest,
});

it.each([0, 0.7])('a free strip turned by %f stretches and contracts about its centroid', async (angle) => {
  const { probes } = await solve(plate({ loads: PULL }, { inPlane: 'free' }, turned(angle)));
  PROBES.forEach(([x, y], i) => {
    const [u, v] = turned(angle)([x - 1, -nu * (y - 0.5)]);
    expect((probes[i].u * E * h) / N).toBeCloseTo(u, 6);
    expect((probes[i].v * E * h) / N).toBeCloseTo(v, 6);
  });
});

it('is zero where nothing stretches the plate', async () => {
  const { probes } = await solve(plate({ loads: [{ type: 'pressure', value: 1e3 }] }));
  expect([probes[1].u, probes[1].v]).toEqual([0, 0]);
});

it('draws a disc in as its hoop strain says', async () => {
  const { steps } = await solve({
    version: 1,
    theory: 'kirchhoff',
    section,
    outline: { type: 'circle', center: [0, 0], radius: 1, support: 'clamped', inPlane: 'fixed' },
    loads: [{ type: 'pressure', value: 2e4 }],
    analysis: { type: 'large-deflection' },
    probes: [[0.5, 0]],
  });
  const { u, Nx, Ny } = steps[0].probes[0];
  expect(u / 0.5 / ((Ny - nu * Nx) / (E * h))).toBeCloseTo(1, 2);
});

it.each(['kirchhoff', 'mindlin'])('dq agrees with auto in large deflection, in %s theory', async (theory) => {
  const loads = [{ type: 'pressure', value: 5e4 }];
  const rest = {
    theory,
    loads,
    tolerance: 3e-3,
    probes: [turned(0.4)([0.5, 0.25])],
    analysis: { type: 'large-deflection' },
    section: { ...section, thickness: 0.02 },
  };
  const model = plate(rest, { inPlane: 'fixed', support: 'clamped' }, turned(0.4));
  const [auto, dq] = [await solve(model), await solve({ ...model, method: { name: 'dq', points: 11 } })].map(
    ({ steps }) => steps[0].probes[0],
  );
  expect(Math.hypot(dq.u - auto.u, dq.v - auto.v)).toBeLessThan(0.05 * Math.hypot(auto.u, auto.v));
});
