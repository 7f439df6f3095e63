import { describe, expect, it, vi } from 'vitest';
import { rowCount } from '../../src/engine/table';
import { valuesOf } from '../../src/studies/sweep/parameters/parameter';
import { sweep } from '../../src/studies/sweep/run/sweep';
import { notesOf } from '../../src/studies/sweep/view/notes';
import { sweepTable } from '../../src/studies/sweep/view/table';
import { viewOf } from '../../src/studies/sweep/view/view';
import { cautionsOf, cellText, gatherRemarks } from '../../src/studies/sweep/view/wording';
import { localPool } from '../support/local-pool';
import { circle, plate, pressure, rectangle, STEEL } from '../support/plates';

const run = (model, varied) => {
  const parameters = Object.entries(varied).map(([name, values]) => ({ name, values }));
  return sweep({ model, parameters }, localPool(), () => undefined);
};
const valuesAt = (findings, choice) => viewOf(findings, choice).lines[0].cells.map(({ value }) => value);
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

const square = (rest) => plate(rectangle(2, 2, 'simple'), { tolerance: 1e-3, ...rest });
const beam = (rest) => ({
  version: 1,
  kind: 'beam',
  length: 2,
  EI: 3,
  massPerLength: 5,
  ends: ['simple', 'simple'],
  ...rest,
});

/** The half-waves (m, n) whose exact values a curve has at every point where it has any. */
function halfWaves({ cells }, exact) {
  const pairs = [1, 2, 3, 4, 5].flatMap((m) => [1, 2, 3].map((n) => [m, n]));
  const fits = ([m, n]) =>
    cells.every(({ value, point }) => Number.isNaN(value) || Math.abs(value / exact(m, n, point.values[0]) - 1) < 2e-3);
  return pairs.filter(fits).map((pair) => pair.join(''))[0];
}

describe('modes of a simply supported rectangle', () => {
  const exact = (m, n, ratio) => (m / ratio) ** 2 + n ** 2;
  const model = square({ analysis: { type: 'modes', count: 4 } });

  it('keep their half-waves through crossings, one of them exactly on the square', async () => {
    const findings = await run(model, { aspect: [0.6, 0.8, 1, 1.3, 1.8] });
    const { lines } = viewOf(findings, { form: 'pi2-b' });
    expect(lines.map((line) => halfWaves(line, exact))).toEqual(['11', '12', '13', '21', '22', '31']);
    expect(lines[1].cells.map(({ reading }) => reading.at)).toEqual([
      '2',
      '2',
      expect.stringMatching(/[23]/),
      '3',
      '4',
    ]);
    expect(lines.flatMap(({ cells }) => cells).filter(({ poorMatch }) => poorMatch !== undefined)).toEqual([]);

    const ranked = viewOf(findings, { form: 'pi2-b', order: 'rank' }).lines;
    expect(ranked.map(({ cells }) => cells[4].value)).toEqual(
      close([exact(1, 1, 1.8), exact(2, 1, 1.8), exact(3, 1, 1.8), exact(1, 2, 1.8)], 2),
    );
    expect(valuesAt(findings, { form: 'classic' })[2]).toBeCloseTo(19.739, 2);
  });

  it('part from a repeated pair at the first point, and keep their letters across a family', async () => {
    const findings = await run(square({ analysis: { type: 'modes', count: 3 } }), {
      aspect: [1, 1.25],
      thickness: [0.01, 0.02],
    });
    const { lines } = viewOf(findings, { form: 'pi2-b' });
    expect(lines.map((line) => halfWaves(line, exact)).sort()).toEqual(['11', '12', '21']);
    expect(lines.flatMap(({ cells }) => cells).every(({ value, poorMatch }) => value > 0 && !poorMatch)).toBe(true);
  });
});

it('draws the festoon of a plate in compression, with a curve for each number of half-waves', async () => {
  const model = square({ analysis: { type: 'buckling' }, prestress: { Nx: -1000 } });
  const findings = await run(model, { aspect: [1, Math.SQRT2, 2, 3] });
  const exact = (m, n, ratio) => (m / ratio + (n * n * ratio) / m) ** 2;
  expect(viewOf(findings, { form: 'classic' }).lines.map((line) => halfWaves(line, exact))).toEqual(['11', '21', '31']);
  expect(valuesAt(findings, { form: 'classic', order: 'rank' })).toEqual(close([4, 4.5, 4, 4], 2));
});

describe('non-dimensional forms', () => {
  it('give the tabulated deflections and moments, at a centre that stays the centre', async () => {
    const findings = await run(square({ loads: [pressure(500)], probes: [[1, 1]], tolerance: 1e-4 }), {
      aspect: [1, 2],
    });
    const at = 'probe-1';
    expect(valuesAt(findings, { at, form: 'classic-b' })).toEqual(close([0.004062, 0.010129], 6));
    expect(valuesAt(findings, { result: 'My', at: 'max', form: 'classic-b' })).toEqual(close([0.0479, 0.1017], 4));
    expect(valuesAt(findings, { result: 'bottomSy', at, form: 'classic-b' })[0]).toBeCloseTo(6 * 0.04789, 3);
    expect(valuesAt(findings, { result: 'reaction', form: 'classic' })).toEqual(close([1, 0.5], 6));
    expect(valuesAt(findings, { result: 'mass' })).toEqual(close([314, 628], 8));
    expect(viewOf(findings, { result: 'Mxy', at }).lines[0].cells.map((cell) => cellText(cell))).toEqual(['0', '0']);
  });

  it('take the peak of a sine load that stretches with a laminate', async () => {
    const material = { E1: 25e9, E2: 1e9, G12: 0.5e9, nu12: 0.25 };
    const plies = [0, 90, 90, 0].map((angle) => ({ material, angle, thickness: 0.005 }));
    const loads = [pressure('700*sin(pi*x/2)*sin(pi*y/2)')];
    const findings = await run(
      square({ section: { type: 'laminate', plies }, loads, analysis: { type: 'static', linear: true } }),
      { aspect: [1, 3] },
    );
    // Navier's one term, with D / E₂h³ of this stack.
    const [Q11, Q22, Q12] = [25, 1, 0.25].map((modulus) => modulus / (1 - 0.25 ** 2 / 25));
    const [D11, D22, H] = [(7 * Q11 + Q22) / 96, (Q11 + 7 * Q22) / 96, (Q12 + 1) / 12];
    const exact = [1, 3].map((ratio) => 100 / Math.PI ** 4 / (D11 + 2 * H * ratio ** 2 + D22 * ratio ** 4));
    expect(valuesAt(findings, { form: 'laminate' })).toEqual(close(exact, 3));
    expect(viewOf(findings).forms[0].formula).toBe('wD₁₁/qa⁴');
  });

  it('use the radius of a disc and its point load, whose moments are unbounded', async () => {
    const model = plate(circle(0.5, 'clamped'), { loads: [{ type: 'point', at: [0, 0], value: 80 }], tolerance: 1e-3 });
    const findings = await run(model, { diameter: [3] });
    expect(valuesAt(findings, { form: 'classic' })).toEqual(close([1 / (16 * Math.PI)], 4));
    const moments = viewOf(findings, { result: 'Mx', at: 'max' });
    expect(valuesAt(findings, { result: 'Mx', at: 'min-outside', form: 'classic' })).toEqual(
      close([-1 / (4 * Math.PI)], 2),
    );
    expect(cellText(moments.lines[0].cells[0])).toBe('unbounded');
    expect(cautionsOf(findings, moments)).toEqual([expect.stringContaining('unbounded')]);
  });

  it('serve beams, whose spring goes from a hinge to a clamp', async () => {
    const modes = await run(beam({ analysis: { type: 'modes', count: 2 } }), { 'rotation-spring': [0, 1e9] });
    expect(valuesAt(modes, { form: 'classic' })).toEqual(close([Math.PI ** 2, 22.373], 3));
    const bent = await run(beam({ loads: [{ type: 'point', at: [0.6], value: 7 }] }), { length: [1, 5] });
    expect(valuesAt(bent, { result: 'M', at: 'max', form: 'classic' })).toEqual(close([0.21, 0.21], 6));
    const column = await run(beam({ analysis: { type: 'buckling' }, prestress: { N: -2 } }), { EI: [1, 8] });
    expect(valuesAt(column, { form: 'classic' })).toEqual(close([1, 1], 4));
  });
});

it('reads the peak of a history at a probe of its own', async () => {
  const times = valuesOf({ from: 0, to: 2 / Math.PI, count: 21 });
  const analysis = { type: 'transient', times, initial: { velocity: 'sin(pi*x)' } };
  const findings = await run(beam({ length: 1, EI: 1, massPerLength: 1, analysis }), { EI: [1] });
  expect(valuesAt(findings, {}).map(Math.abs)).toEqual(close([1 / Math.PI ** 2], 4));
  expect(findings.notes.join()).toContain('mid-span');
});

it('marks a point that fails, and goes on', async () => {
  const findings = await run(beam({ analysis: { type: 'modes', count: 2 } }), { N: [-100, 0, 5] });
  expect(findings.points.map(({ status }) => status)).toEqual(['failed', 'solved', 'solved']);
  expect(gatherRemarks(findings)).toMatchObject([{ status: 'failed', text: expect.stringMatching(/buckl/) }]);
  const table = sweepTable(findings, viewOf(findings));
  expect(table.map(({ header }) => header)).toEqual([
    ...['N (N)', 'frequency shape A (Hz)', 'frequency shape B (Hz)', 'status', 'relative error'],
    ...['shape A rank', 'shape A MAC', 'shape B rank', 'shape B MAC', 'remarks', 'theory', 'assumptions'],
  ]);
  expect([rowCount(table), table[1].cells[0]]).toEqual([3, Number.NaN]);
});

it('says that a named method has no estimate', async () => {
  const findings = await run(square({ loads: [pressure(1)], method: { name: 'dq' } }), { E: [STEEL.E] });
  expect(cautionsOf(findings, viewOf(findings))).toEqual([expect.stringContaining('dq gives no error estimate')]);
});

it('keeps what it has found when it is cancelled', async () => {
  const pool = localPool();
  let latest = { points: [] };
  const request = { model: beam({ loads: [pressure(1)] }), parameters: [{ name: 'length', values: [1, 2, 3] }] };
  const running = sweep(request, pool, (findings, { done }) => {
    latest = findings;
    if (done === 1) pool.close();
  });
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  expect(latest.points.map(({ status }) => status)).toEqual(['solved', 'waiting', 'waiting']);
});

it('follows modes in the order of the points, however the solves end, and marks one that did not converge', async () => {
  const request = {
    model: beam({ analysis: { type: 'modes', count: 2 } }),
    parameters: [{ name: 'length', values: [1, 2, 3] }],
  };
  const outcomes = await Promise.all(
    [1, 2, 3].map((value) => localPool().run('sweep', { model: request.model, settings: [{ name: 'length', value }] })),
  );
  outcomes[1].value.converged = false;
  const endings = [];
  const running = sweep(request, { run: () => new Promise((resolve) => endings.push(resolve)) }, () => undefined);
  await vi.waitUntil(() => endings.length === 3);
  for (const index of [2, 0, 1]) endings[index](outcomes[index]);
  const findings = await running;
  expect(valuesAt(findings, { at: 'B', form: 'pi2' })).toEqual(close([4, 4, 4], 3));
  expect(gatherRemarks(findings)).toMatchObject([{ status: 'unconverged', points: [{ values: [2] }] }]);
});

it('uses the richer theory at every point once one needs it', async () => {
  const model = square({ loads: [pressure(1)] });
  const [thin, mixed] = [
    await run(model, { thickness: [0.01, 0.02] }),
    await run(model, { thickness: [0.01, 0.04, 0.3] }),
  ];
  const stated = await run({ ...model, theory: 'mindlin' }, { thickness: [0.01, 0.04, 0.3] });
  expect(thin.notes).toContainEqual(expect.stringMatching(/^Kirchhoff theory is used throughout/));
  expect(mixed.notes).toContainEqual(expect.stringMatching(/^Mindlin theory is used throughout/));
  expect(valuesAt(mixed, {})).toEqual(valuesAt(stated, {}));
});

describe('a sweep with combinations', () => {
  it('opens on the one that governs at each point, and names it', async () => {
    const loads = [
      { ...pressure(100), case: 'snow' },
      { ...pressure(-100), case: 'wind' },
    ];
    const combinations = ['snow', 'wind'].map((name) => ({ name, factors: { [name]: 1 } }));
    const findings = await run(square({ loads, combinations }), { 'loads.0.value': [50, 200] });
    const [light, heavy] = valuesAt(findings, {});
    expect(heavy / light).toBeCloseTo(-2, 3);
    const view = viewOf(findings);
    expect(notesOf(findings, view)[0]).toContain('“wind”, then “snow”');
    expect(sweepTable(findings, view).at(-1).cells).toEqual(['wind', 'snow']);
  });
});

it('reads the large-deflection answer where a plate stretches, or else gives its advice once', async () => {
  const model = plate(rectangle(1, 1, 'clamped'), { tolerance: 1e-3, loads: [pressure(1)] });
  const findings = await run(model, { load: [1e4, 1.5e5, 2e5] });
  const { lines } = viewOf(findings);
  const [largest, linear] = ['largest', 'linear'].map((name) => lines.find(({ at }) => at === name).cells);
  expect(linear.map(({ value }) => value / largest[0].value)).toEqual([Number.NaN, ...close([15, 20], 1)]);
  expect(largest[2].value).toBeLessThan(0.75 * linear[2].value);
  const [small, , large] = valuesAt(findings, { result: 'Mx', at: 'max' });
  expect(large / small).toBeLessThan(15);
  expect(gatherRemarks(findings)).toEqual([]);
  const kept = await run({ ...model, analysis: { type: 'static', linear: true } }, { load: [1e4, 1.5e5, 2e5] });
  expect(gatherRemarks(kept)).toMatchObject([
    { text: expect.stringMatching(/^Deflects too far/), points: { length: 2 } },
  ]);
});
