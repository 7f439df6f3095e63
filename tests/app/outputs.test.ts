/** The screen, the report and the tables say the same of one solution. */
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { curves } from '../../src/app/report/curves';
import { gatherPlate } from '../../src/app/report/plate/gather';
import { refinesAtProbes } from '../../src/app/results/fields/offered-fields';
import { chartedResponse } from '../../src/app/results/harmonic/charted-response';
import { pageStyle, writeApart } from '../../src/app/results/parts/style';
import { carriedRows } from '../../src/app/results/reactions/supports';
import { resultPhrases } from '../../src/app/status/status-text';
import { atCrests } from '../../src/engine/post/crest';
import { analyse, solve } from '../../src/engine/solve';
import { tableOf } from '../../src/engine/tables';
import { cutTable } from '../../src/engine/tables/cut';
import { checkPhrase, signedDeviation } from '../../src/io/check-text';
import { displayUnit } from '../../src/model/units';
import { CALLS } from '../../src/worker/calls/table';
import { hold } from '../../src/worker/held';
import { plate, pressure, rectangle } from '../support/plates';

vi.mock('../../src/app/store/solver', () => ({
  ask: async (answer, name, ...inputs) => CALLS[name](answer.held, ...inputs),
}));

async function answerOf(model) {
  const held = hold(await analyse({ tolerance: 1e-2, theory: 'kirchhoff', ...model }), true);
  const { solution, surface } = held;
  return (state = 0) => ({
    held,
    model: solution.model,
    result: solution.result,
    surface,
    picture: { state, field: 'w' },
  });
}
const plain = (value) => JSON.stringify(value).replaceAll('\u00a0', ' ');
const columnOf = (table, header) => table.find((own) => own.header === header).cells;

const FIBRE = { E1: 135e9, E2: 10e9, G12: 5e9, nu12: 0.3, G13: 5e9, G23: 3.5e9, density: 1600 };
const LAMINATE = {
  type: 'laminate',
  plies: [0, 45, -45, 90, 90, -45, 45, 0].map((angle) => ({ material: FIBRE, thickness: 2.5e-4, angle })),
};

describe('the summary of a dynamic analysis is the same whatever is in view', () => {
  const blast = {
    loads: [{ ...pressure(30e3), time: 'max(0, 1 - t/0.004)' }],
    probes: [[0.6, 0.4]],
    analysis: { type: 'transient', times: [0, 0.001, 0.01, 0.02], damping: 0.02 },
  };
  const summaries = (answerAt, states) =>
    Promise.all(states.map(async (state) => (await gatherPlate(answerAt(state), 'mm')).findings));

  test('and has the stress that the listed times miss', async () => {
    const section = { type: 'solid', material: { E: 210e9, nu: 0.3, density: 7850 }, thickness: 0.012 };
    const [early, late] = await summaries(
      await answerOf(plate(rectangle(1.2, 0.8, 'simple'), { ...blast, section, tolerance: 1e-3 })),
      [1, 3],
    );
    expect(early).toEqual(late);
    expect(plain(early)).toMatch(
      /"Largest von Mises stress","54(\.\d)? MPa","at \(600, 400\) mm, at 4\.\d+ ms, on the \w+ face, over the whole time, good to/,
    );
  });

  test('in the plies of a laminate too', async () => {
    const section = { ...LAMINATE, plies: [0, 90, 0].map((angle) => ({ material: FIBRE, thickness: 4e-3, angle })) };
    const [early, late] = await summaries(
      await answerOf(plate(rectangle(1.2, 0.8, 'simple'), { ...blast, section })),
      [1, 3],
    );
    expect(early).toEqual(late);
    expect(plain(early)).toContain('Greatest ply stress along the fibres');
  });
});

describe('a slab with a combination', () => {
  let answerAt: Awaited<ReturnType<typeof answerOf>>;
  beforeAll(async () => {
    answerAt = await answerOf(
      plate(rectangle(1, 1, ['simple', 'free', 'simple', 'free']), {
        supports: [{ type: 'column', at: [0.3, 0.48], radius: 0.05, axial: 1e5, bending: 1e2 }],
        loads: [{ ...pressure(1000), case: 'dead' }],
        combinations: [{ name: 'ULS', factors: { dead: 1.35 } }],
        probes: [[0.7, 0.3]],
        tolerance: 1e-3,
      }),
    );
  });

  test('has its totals in the status line', () => {
    expect(resultPhrases(answerAt().result, displayUnit('force', 'si'), undefined, 2).join()).toMatch(/1\.350* kN/);
  });

  test('has the design moments and its name in the tables of a cut and of the probes', () => {
    const { held, result } = answerAt();
    const cutOf = (state) =>
      cutTable(CALLS.cut(held, state, 'w', { from: [0.7, 0.3], to: [1, 0.3] }), held.solution, state);
    const [cut, probes] = [cutOf(2), tableOf(held.solution)];
    const { Mx, Mxy } = result.combinations[0].probes[0];
    expect(columnOf(cut, 'loading')[0]).toBe('ULS');
    expect(columnOf(cutOf(3), 'loading')[0]).toBe('envelope max');
    expect(columnOf(probes, 'loading')[4]).toBe('ULS');
    for (const [table, row] of [
      [cut, 0],
      [probes, 4],
    ])
      expect(columnOf(table, 'bottom design Mx (N*m/m)')[row]).toBeCloseTo(Mx + Math.abs(Mxy), 6);
    expect(cut.at(-7).header).toBe('bottom von Mises (Pa)');
    expect(probes.at(-7).header).toBe('governs');
  });

  test('has on each side of its envelope the loading that gives a support its force', () => {
    const { result } = answerAt();
    const cased = {
      ...answerAt(3),
      result: { ...result, combinations: [...result.combinations, { ...result.cases[0], name: 'SLS' }] },
    };
    cased.picture = { state: 4, field: 'w' };
    const [high, low] = ['max', 'min'].map((side) => carriedRows(cased, side)[0].force);
    expect([high.state.loading, low.state.loading]).toEqual(['ULS', 'SLS']);
    expect(high.value / low.value).toBeCloseTo(1.35, 6);
  });

  test('has in the report the column moments of the screen', async () => {
    const answer = answerAt(2);
    const onScreen = carriedRows(answer)[0].moments.map((moment) => writeApart(moment, pageStyle('mm', 1)).value);
    const printed = (await gatherPlate(answer, 'mm')).tables
      .find(({ title }) => title.startsWith('Moments on columns'))
      .rows.map((row) => row.at(-1));
    expect(printed).toEqual(onScreen);
    expect(printed).not.toContain('0');
  });
});

test('a deviation is rounded to the nearest', () => {
  expect([0.0021, -0.0301, 0.1204, 2.504].map(signedDeviation)).toEqual(['+0.21 %', '-3 %', '+12 %', '+250 %']);
  expect(checkPhrase({ deviation: 0.01004, reference: { error: 1e-5 } })).toBe('1 % from auto');
});

test('a plate under a prestress alone has a bounded stress, also at its corners', async () => {
  const panel = { section: LAMINATE, prestress: { Nx: -1000 }, probes: [[0, 0]] };
  const analysis = { type: 'large-deflection', factors: [1] };
  const { held, result } = (await answerOf(plate(rectangle(0.4, 0.2, 'simple'), { ...panel, analysis })))();
  const { high, unbounded } = CALLS.extremes(held, 0, 'topVonMises');
  expect(unbounded).toEqual([]);
  expect([high.value / 1e6, result.steps[0].probes[0].top.vonMises / 1e6]).toEqual([
    expect.closeTo(1.288, 2),
    expect.closeTo(1.288, 2),
  ]);
});

describe('a harmonic response', () => {
  const shaken = (rest) =>
    plate(rectangle(1, 1, 'simple'), {
      loads: [pressure(1)],
      analysis: { type: 'harmonic', frequencies: [10, 52, 90], damping: 0.05 },
      tolerance: 1e-2,
      ...rest,
    });

  test('charts nothing for a probe on a support, and promises no better stress at a probe', async () => {
    const result = await solve(
      shaken({
        probes: [
          [0.5, 0.5],
          [1, 0.37],
        ],
      }),
    );
    const { response, peaks } = chartedResponse(result);
    expect(response.map(({ probes }) => probes[0])).toEqual(result.response.map(({ probes }) => probes[0]));
    expect([...response.flatMap(({ probes }) => Object.values(probes[1])), peaks[1].value].every(Number.isNaN)).toBe(
      true,
    );
    expect(
      curves(result, displayUnit('deflection', 'mm'))[1].lines[1].points.every(([, lag]) => Number.isNaN(lag)),
    ).toBe(true);
    expect([result, { method: 'dq' }, { method: 'auto' }].map(refinesAtProbes)).toEqual([false, false, true]);
  });

  test('is shown with its prestress at every phase', async () => {
    const { held } = (await answerOf(shaken({ prestress: { Nx: 1e5 } })))();
    for (const state of atCrests(held).states)
      expect(state.resultants(Float64Array.of(0.4, 0.3)).Nx[0]).toBeCloseTo(1e5, 3);
  });
});
