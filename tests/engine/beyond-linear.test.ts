import { describe, expect, it, vi } from 'vitest';
import { solve } from '../../src/engine/solve';
import { circle, plate, pressure, rectangle, relativeError, solid } from '../support/plates';

const GLASS = { E: 70e9, nu: 0.22, density: 2500 };
const pane = (rest) =>
  plate(rectangle(2, 1.5, 'simple'), { section: solid(0.006, GLASS), loads: [pressure(2000)], ...rest });

describe('the large-deflection answer beside a linear one', () => {
  it('is that of a resting pane, and leaves the linear fields alone', async () => {
    const [both, linear] = [await solve(pane()), await solve(pane({ analysis: { type: 'static', linear: true } }))];
    expect(relativeError(both.largeDeflection.maxDeflection, 0.0207218)).toBeLessThan(0.002);
    expect(both.maxDeflection).toBe(linear.maxDeflection);
    expect(linear.largeDeflection).toBeUndefined();
  });

  it('has the peak stress of a tight solve', async () => {
    const disc = plate(circle(0.2, 'clamped'), { section: solid(0.001), loads: [pressure(2e4)] });
    const { peaks } = (await solve(disc)).largeDeflection;
    const tight = await solve({ ...disc, analysis: { type: 'large-deflection' }, probes: [[0.2, 0]], tolerance: 1e-5 });
    expect(peaks.vonMises.face).toBe('top');
    expect(relativeError(peaks.vonMises.value, tight.steps[0].probes[0].top.vonMises)).toBeLessThan(0.01);
  });

  it('is refined for a peak stress beside a point force, and keeps to the model’s probes', async () => {
    const loads = [{ type: 'point', at: [0.4, 0.5], value: 500 }];
    const model = plate(rectangle(1, 1, 'clamped'), { section: solid(0.002), loads, probes: [[0.2, 0.2]] });
    const { peaks, probes } = (await solve(model)).largeDeflection;
    expect(peaks.vonMises.onDisc).toBe(true);
    expect(peaks.vonMises.error).toBeLessThan(0.01);
    expect(probes.map(({ at }) => at)).toEqual(model.probes);
  });

  it('is solved for each loading by itself, where that one is out of range', async () => {
    const loads = [
      { ...pressure(1000), case: 'wind' },
      { ...pressure(-990), case: 'suction' },
      { ...pressure(20), case: 'dust' },
    ];
    const result = await solve(pane({ loads, combinations: [{ name: 'storm', factors: { wind: 2 } }] }));
    expect(result.largeDeflection).toBeUndefined();
    expect(result.cases.map((own) => Math.sign(own.largeDeflection?.maxDeflection ?? 0))).toEqual([1, -1, 0]);
    expect(relativeError(result.combinations[0].largeDeflection.maxDeflection, 0.0207218)).toBeLessThan(0.002);
  });

  it('is left out of a plate that only sinks', async () => {
    const result = await solve(pane({ outline: rectangle(2, 1.5), foundation: { winkler: 1e5 } }));
    expect(result).toMatchObject({ staysLinear: true });
    expect(result.largeDeflection).toBeUndefined();
  });

  it('includes a foundation’s cubic term, however small the deflection', async () => {
    const foundation = { winkler: 1e6, cubic: 1e12 };
    const { largeDeflection } = await solve(pane({ outline: rectangle(2, 1.5), foundation }));
    expect(relativeError(largeDeflection.maxDeflection, 0.001)).toBeLessThan(1e-3);
  });

  it('gives up in time, and says so', async () => {
    // A clock that stands still for the linear solve, and then races.
    let readings = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1e4 * Math.max(0, ++readings - 5));
    const result = await solve(pane()).finally(() => clock.mockRestore());
    expect(result.largeDeflection).toBeUndefined();
    expect(result.warnings).toEqual([expect.stringContaining('given up')]);
    expect(result.converged).toBe(true);
  });
});
