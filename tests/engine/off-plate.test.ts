import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, analyseBeam, solve } from '../../src';
import { METHODS } from '../../src/engine/methods/table';
import { modeProbesTable } from '../../src/engine/tables/fields';
import { writeCsv } from '../../src/io/csv/write';
import { beam } from '../cli/models';
import { circle, plate, polygon, pressure, rectangle, solid } from '../support/plates';

const square = (rest) => plate(rectangle(1, 1, 'simple'), { theory: 'kirchhoff', loads: [pressure(1000)], ...rest });
const holes = [circle(0.1, 'free', [0.5, 0.5])];

describe('a point off the plate', () => {
  it('is NaN outside the outline and in a hole, and leaves its neighbours in the array alone', async () => {
    const [state] = (await analyse(square({ holes }))).states;
    const coordinate = fc.integer({ min: -20, max: 120 }).map((k) => (k + 0.37) / 100);
    const property = fc.property(fc.array(fc.tuple(coordinate, coordinate)), (places) => {
      const points = Float64Array.from(places.flat());
      const [w, { Mx }] = [state.deflection(points), state.resultants(points)];
      places.forEach(([x, y], i) => {
        const on = Math.min(x, y, 1 - x, 1 - y) > 0 && Math.hypot(x - 0.5, y - 0.5) > 0.1 - 2e-4;
        expect([Number.isFinite(w[i]), Number.isFinite(Mx[i])]).toEqual([on, on]);
        expect(w[i]).toBe(state.deflection(Float64Array.of(x, y))[0]);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
    expect(state.deflection(Float64Array.of(0.5999, 0.5))[0]).toBeGreaterThan(0);
  });

  it.each(['dq', 'lem', 'lumped', 'hybrid-trefftz'])('is NaN by %s', async (name) => {
    const [state] = (await analyse(square({ method: { name } }))).states;
    const w = state.deflection(Float64Array.of(2, 0.5, 0.5, 0.5, Number.NaN, 0));
    expect([...w].map(Number.isFinite)).toEqual([false, true, false]);
    expect(state.resultants(Float64Array.of(-1, -1)).Qx[0]).toBeNaN();
  });

  it('is NaN beyond the ends of a beam', async () => {
    const { model, states } = await analyseBeam(beam({ analysis: { type: 'modes' } }));
    const { M } = states[0](Float64Array.of(-0.01, 0, model.length, 1.01 * model.length));
    expect([...M].map(Number.isFinite)).toEqual([false, true, true, false]);
  });

  it('has empty cells among the modes at the probes', async () => {
    const probes = [
      [0.5, 0.5],
      [2, 0],
      [0.2, 0.2],
    ];
    const solution = await analyse(square({ holes, probes, analysis: { type: 'modes', count: 1 } }));
    const lines = writeCsv(modeProbesTable(solution)).trim().split(/\r?\n/);
    expect(lines.slice(1)).toEqual(['0.5,0.5,', '2,0,', expect.stringMatching(/^0.2,0.2,0\.\d+$/)]);
  });
});

describe('what misses the plate', () => {
  const patch = (over) => ({ loads: [pressure(1), { ...pressure(1000), over }] });
  const away = circle(0.5, undefined, [20, 20]);
  const line = { type: 'line', from: [2, 0], to: [2, 1] };
  const beside = polygon([
    [1, 0],
    [2, 0],
    [2, 1],
    [1, 1],
  ]);

  it.each([
    ['a patch', patch(away), 'invalid-model', 'loads.1.over'],
    ['a patch that only shares an edge', patch(beside), 'invalid-model', 'loads.1.over'],
    ['a patch that fills a hole', { holes, ...patch(holes[0]) }, 'invalid-model', 'loads.1.over'],
    ['a region', { regions: [{ loop: away, section: solid(0.02) }] }, 'invalid-model', 'regions.0.loop'],
    ['a line load', { loads: [{ ...line, value: 1 }] }, 'invalid-geometry', 'loads.0'],
    ['a point load', { loads: [{ type: 'point', at: [2, 2], value: 1 }] }, 'invalid-geometry', 'loads.0.at'],
    ['a wall', { supports: [line] }, 'invalid-geometry', 'supports.0'],
    [
      'a column',
      { supports: [{ type: 'column', at: [2, 2], radius: 0.1, axial: 'fixed' }] },
      'invalid-geometry',
      'supports.0.at',
    ],
    ['a mass', { masses: [{ at: [2, 2], mass: 1 }], analysis: { type: 'modes' } }, 'invalid-geometry', 'masses.0.at'],
  ])('is refused by every method: %s', async (_, rest, code, path) => {
    for (const { name } of METHODS) {
      await expect(solve(square({ ...rest, method: { name } })), name).rejects.toMatchObject({
        code,
        path,
        at: expect.any(Array),
      });
    }
  });

  it('does not include a patch that covers the plate, or a thin one that crosses it', async () => {
    const strip = polygon([
      [-50, 0.3],
      [50, 0.3],
      [50, 0.31],
      [-50, 0.31],
    ]);
    expect((await solve(square(patch(circle(5))))).load).toBeCloseTo(1001, 6);
    expect((await solve(square(patch(strip)))).load).toBeCloseTo(11, 6);
  });
});
