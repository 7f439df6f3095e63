import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isFieldKey } from '../../src/app/wording/field-names';
import { loadOptionLabels } from '../../src/app/wording/option-labels';
import { inScreenWords } from '../../src/app/wording/screen-words';
import { obstacle } from '../../src/engine/methods/fitting';
import { METHODS } from '../../src/engine/methods/table';
import { solve } from '../../src/engine/solve';
import { NEW_BEAM } from '../../src/model/examples/beams';
import { PlateError } from '../../src/model/failure';
import { parseAnyModel } from '../../src/model/parse';
import { frozenModels } from '../fixtures/frozen';
import { edited, paths } from '../model/samples';
import { circle, plate, pressure, rectangle, solid } from '../support/plates';
import { randomModel } from '../support/random-models';

await loadOptionLabels();

const refusalOf = (model) =>
  solve(model).then(
    () => expect.unreachable('it was solved'),
    (error) => (error instanceof PlateError ? error.message : Promise.reject(error)),
  );

function expectScreenWords(message, model) {
  const worded = inScreenWords(message, 'mm', model);
  const own = worded.replace(/"(?:[^"\\]|\\.)*"|“[^”]*”|\{.*?\}/g, '""');
  expect(own, message).not.toMatch(/[a-z]\.\w|\b[a-z]+[A-Z]\w* (is|has) |\d m\b|\([-\d.e]+, [-\d.e]+\)(?! mm)/);
  expect(worded).not.toMatch(/undefined|NaN|\b[Tt]he [Tt]he\b/);
}

const square = (rest) => plate(rectangle(1, 1, 'simple'), { loads: [pressure(1)], tolerance: 0.01, ...rest });
const column = (at) => ({ type: 'column', at, radius: 0.05, axial: 'fixed' });

describe('a refusal on the screen', () => {
  test.each([
    [square({ loads: [{ type: 'point', at: [1.5, 0.25], value: 1 }] }), /^Load 1, \(1500, 250\) mm, lies /],
    [
      square({
        probes: [
          [0.5, 0.5],
          [0.5, 2],
        ],
      }),
      /^P2 at \(500, 2000\) mm is not on the plate/,
    ],
    [square({ supports: [column([3, 3])] }), /Column 1, (at )?\(3000, 3000\) mm, /],
    [
      square({ supports: [{ type: 'line', from: [2, 0], to: [2, 1] }] }),
      /^Wall 1, from \(2000, 0\) mm to \(2000, 1000\) mm, misses/,
    ],
    [square({ holes: [circle(0.1, 'free', [0.5, 0.5]), circle(0.1, 'free', [2, 2])] }), /^Hole 2 lies outside .* mm\./],
    [square({ regions: [{ loop: circle(0.1, 'free', [2, 2]), section: solid() }] }), /^Region 1, around .* mm, misses/],
    [square({ section: solid('0.01 - 0.02*x') }), /^The thickness is -[\d.]+ mm at \(.*\) mm\. /],
    [
      square({ loads: [pressure('sqrt(min(1, 2) - 3*x)')] }),
      /^The value of Load 1 \("sqrt\(min\(1, 2\) - 3\*x\)"\) has no finite value at .* mm/,
    ],
    [
      square({ section: solid(0.01, { E: 1e9, nu: 0.3 }), analysis: { type: 'modes', count: 1 } }),
      /^The density of the material is missing.* Give it a value\.$/,
    ],
    [
      { ...NEW_BEAM, probes: [[2.5]] },
      /^P1 is at x = 2500 mm, which is off the beam. Move it to between 0 and 2000 mm\.$/,
    ],
    [{ ...NEW_BEAM, loads: [{ type: 'point', at: [3], value: 1 }] }, /^Load 1 is at x = 3000 mm/],
    [
      { ...NEW_BEAM, massPerLength: undefined, analysis: { type: 'modes', count: 1 } },
      /^The mass per length is missing/,
    ],
    [{ ...NEW_BEAM, probes: [], analysis: { type: 'backbone', amplitudes: [0.01] } }, /^The list of probes is empty/],
  ])('has the screen’s names and units (%#)', async (model, worded) => {
    expect(inScreenWords(await refusalOf(model), 'mm', model)).toMatch(worded);
  });

  test('follows the system of units, and leaves the library its paths and metres', async () => {
    const model = square({ probes: [[2.54, 0]] });
    const error = await solve(model).catch((own) => own);
    expect(error).toMatchObject({ path: 'probes.0', message: expect.stringMatching(/^probes\.0 at \(2\.54, 0\) /) });
    expect(inScreenWords(error.message, 'us', model)).toMatch(/^P1 at \(100, 0\) in is /);
    expect(inScreenWords(error.message, 'si', model)).toMatch(/^P1 at \(2\.54, 0\) m is /);
  });

  test('has no path among the refusals of the benchmarks', async () => {
    const folder = new URL('../../benchmarks/refusals/', import.meta.url);
    for (const file of readdirSync(folder)) {
      const { model } = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
      expectScreenWords(await refusalOf(model));
    }
  });

  test('has none for a wrong value in any place of any model, and a word for each field that is none', () => {
    let refusals = 0;
    for (const { model } of frozenModels) {
      for (const path of paths(model)) {
        if (!/^(method|\$schema)|\.factors\.|^caseKinds\./.test(path))
          expect(path.split('.').filter((key, k) => (k === 0 || /[A-Z]/.test(key)) && !isFieldKey(key))).toEqual([]);
        for (const value of [undefined, -1, 'what?']) {
          try {
            parseAnyModel(edited(model, path, value));
          } catch (error) {
            refusals++;
            expectScreenWords(error.message);
          }
        }
      }
    }
    expect(refusals).toBeGreaterThan(1000);
  });

  test('has none for random plates with something off them, or under a method that does not fit', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const model = { ...randomModel(seed), analysis: { type: 'static' } };
      const far = [50 + seed, -7.25];
      const strays = [
        { probes: [far] },
        { loads: [{ type: 'point', at: far, value: 1 }] },
        { supports: [{ type: 'point', at: far }] },
      ];
      const stray = { ...model, ...strays[seed % 3] };
      expectScreenWords(await refusalOf(stray), stray);
      for (const { name } of METHODS) expectScreenWords(obstacle(model, { name }) ?? '', model);
    }
  });
});

test('warnings and assumptions have the screen’s names too', async () => {
  const supports = [0, 1].map(() => ({ type: 'point', at: [0.5, 0.5] }));
  const model = square({ supports, probes: [[0.5, 0.5]], theory: 'kirchhoff' });
  const { warnings, assumptions } = await solve(model);
  const worded = [...warnings, ...assumptions].map((message) => inScreenWords(message, 'mm', model)).join(' ');
  expect(worded).toContain('at the probe at (500, 500) mm');
  expect(worded).toContain('Where Point support 1 and Point support 2 coincide');
});

test('a method’s option has its label, and a user’s text stays as it is', () => {
  const model = square({ method: { name: 'lem' } });
  const { label } = METHODS.find(({ name }) => name === 'lem').options.edgeOrder;
  expect(inScreenWords('Lower "edgeOrder", or use "auto".', 'mm', model)).toBe(`Lower “${label}”, or use "auto".`);
  const named = 'It rises under “loads.0 at (1, 2), 3 m”, as model.json says.';
  expect(inScreenWords(named, 'mm', model)).toBe(named);
});
