import { describe, expect, it } from 'vitest';
import { chooseAnalysis } from '../../../src/app/beam/edits';
import { describeResults } from '../../../src/cli/report/results';
import { analyseBeam, solve } from '../../../src/engine/solve';
import { tableOf } from '../../../src/engine/tables';
import { beamFieldsTable } from '../../../src/engine/tables/beam';

const range = (from, to) => ({ type: 'forced-response', from, to, damping: 0.02 });

/** One sine makes this the oscillator ü + 2ζωu̇ + ω²(u + u³) = ω² FORCE cos Ωt, with ω = 2π. */
const FORCE = 0.06;
const DUFFING = {
  ...{ version: 1, kind: 'beam', length: Math.PI, EI: 4 * Math.PI ** 2, massPerLength: 1, EA: 16 * Math.PI ** 2 },
  ends: ['simple', 'simple'],
  loads: [{ type: 'pressure', value: `${4 * Math.PI ** 2 * FORCE}*sin(x)` }],
  probes: [[Math.PI / 2]],
  analysis: range(0.5, 2),
  method: { name: 'dq', reduction: 'galerkin', terms: 1 },
};

/** The peak after many periods of Runge–Kutta steps from a point of the curve, disturbed a little. Time is ωt. */
function settledPeak({ frequency, probes: [{ amplitude, phase }] }) {
  const [lag, step] = [(phase * Math.PI) / 180, (2 * Math.PI) / frequency / 200];
  const rate = (t, [u, v]) => [v, FORCE * Math.cos(frequency * t) - 0.04 * v - u - u ** 3];
  const moved = (z, by, along) => z.map((entry, i) => entry + by * along[i]);
  let [z, peak] = [[1.01 * amplitude * Math.cos(lag), frequency * amplitude * Math.sin(lag)], 0];
  for (let k = 0; k < 200 * 200; k++) {
    const a = rate(k * step, z);
    const b = rate((k + 0.5) * step, moved(z, step / 2, a));
    const c = rate((k + 0.5) * step, moved(z, step / 2, b));
    const d = rate((k + 1) * step, moved(z, step, c));
    z = moved(moved(moved(moved(z, step / 6, a), step / 3, b), step / 3, c), step / 6, d);
    if (k >= 199 * 200) peak = Math.max(peak, Math.abs(z[0]));
  }
  return peak;
}

describe('a forced response', () => {
  it('folds twice, and is unstable just between the folds', async () => {
    const { forcedResponse: points, converged } = await solve(DUFFING);
    const folds = points.flatMap(({ fold }, k) => (fold ? [k] : []));
    expect(folds).toHaveLength(2);
    expect(points.map(({ stable }) => stable)).toEqual(points.map((_, k) => k < folds[0] || k > folds[1]));
    expect([points[0].frequency, points.at(-1).frequency, converged]).toEqual([0.5, 2, true]);
    // With one harmonic, the tip has Ω² = 1 + 3a²/4 and a = FORCE / 2ζΩ.
    expect(points[folds[0]].frequency).toBeCloseTo(Math.sqrt((1 + Math.sqrt(1 + 3 * 1.5 ** 2)) / 2), 1);
  });

  it('finds all three motions of a range inside the overhang, and time stepping keeps the stable ones', async () => {
    const { forcedResponse: points } = await solve({ ...DUFFING, analysis: range(1.2, 1.22) });
    const three = points.filter(({ frequency }) => frequency === 1.2);
    expect(three.map(({ branch, stable }) => [branch, stable])).toEqual([
      [0, true],
      [1, false],
      [2, true],
    ]);
    for (const point of three)
      expect(Math.abs(settledPeak(point) / point.probes[0].peak - 1) < 1e-3).toBe(point.stable);
  });

  it('traces both sides of a softening resonance that never closes', async () => {
    const result = await solve({ ...DUFFING, EA: undefined, foundation: { cubic: -60 } });
    expect(result.converged).toBe(true);
    expect(result.forcedResponse.at(-1)).toMatchObject({ frequency: 2, branch: 1, stable: true });
  });

  it('is the harmonic response of a linear beam', async () => {
    const beam = { ...DUFFING, EA: undefined, ends: ['clamped', 'simple'], probes: [[1]] };
    const { forcedResponse } = await solve({ ...beam, analysis: range(1, 2), method: { name: 'dq', points: 13 } });
    const frequencies = forcedResponse.map(({ frequency }) => frequency);
    const analysis = { type: 'harmonic', frequencies, damping: 0.02 };
    const { response } = await solve({ ...beam, analysis, method: undefined });
    for (const [k, { probes, stable }] of forcedResponse.entries()) {
      expect(probes[0].peak / response[k].probes[0].amplitude).toBeCloseTo(1, 3);
      expect(probes[0].phase).toBeCloseTo(response[k].probes[0].phase, 1);
      expect(stable).toBe(true);
    }
  });

  it('is written as tables and as a report', async () => {
    const solution = await analyseBeam(DUFFING);
    const headers = tableOf(solution).map(({ header }) => header);
    expect(headers.join()).toContain(
      'step,branch,frequency (Hz),stability,point,x (m),w peak (m),w amplitude (m),w phase lag (deg)',
    );
    expect(beamFieldsTable(solution, 3)[0].cells).toHaveLength(3 * solution.states.length);
    expect(describeResults(solution)[1].filter((line) => line.startsWith('folds'))).toHaveLength(2);
  });

  it('starts in the app with the method, load and probe that show a jump', async () => {
    const beam = { ...DUFFING, loads: undefined, probes: undefined, method: undefined, analysis: undefined };
    chooseAnalysis(beam, 'forced-response');
    expect(beam.method).toEqual({ name: 'dq' });
    const { forcedResponse } = await solve({ ...beam, method: DUFFING.method });
    expect(forcedResponse.some(({ fold }) => fold)).toBe(true);
    chooseAnalysis(beam, 'modes');
    expect(beam.method).toBeUndefined();
  });

  it.each([
    [{ method: undefined }, 'method-not-applicable', /dq/],
    [{ analysis: range(2, 1) }, 'invalid-model', /analysis.to/],
    [{ analysis: { ...range(1, 2), damping: 0 } }, 'invalid-model', /damping/],
    [{ loads: [] }, 'invalid-model', /Nothing drives/],
    [{ probes: [] }, 'invalid-model', /probes/],
    [{ method: { name: 'dq', points: 27 } }, 'too-large', /25 points/],
  ])('refuses %j', async (change, code, message) => {
    await expect(solve({ ...DUFFING, ...change })).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});
