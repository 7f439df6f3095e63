import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, analyseBeam } from '../../src';
import { modeProbesTable, writeCsv } from '../../src/io/csv';
import { beam } from '../cli/models';
import { circle, plate, pressure, rectangle } from '../support/plates';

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
