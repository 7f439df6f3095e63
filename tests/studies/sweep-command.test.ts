import { expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { record } from '../cli/terminal';
import { plate, pressure, rectangle, STEEL, solid } from '../support/plates';

const beam = {
  version: 1,
  kind: 'beam',
  length: 2,
  EI: 3,
  ends: ['simple', 'simple'],
  loads: [{ type: 'pressure', value: 5 }],
};
const sweep = (flags, model = beam) =>
  record((terminal) => run(['sweep', '-', ...flags.split(' ')], terminal), JSON.stringify(model));

it('tabulates a form over values with units, and says what its symbols are', async () => {
  const { status, out } = await sweep('--vary length=500mm,3 --form classic');
  expect(status).toBe(0);
  expect(out).toMatch(/^0\.5 +0\.01302\d* .*\n3 +0\.01302/m);
  expect(out).toContain('In wEI/qL⁴, L is the length');
});

it('varies any number by its path, with the first parameter fastest', async () => {
  const { out } = await sweep('--vary loads.0.value=1:100:3:log --vary length=2,4 --result M --csv');
  const [header, ...rows] = out
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(header.slice(0, 6)).toEqual([
    'loads.0.value',
    'length (m)',
    'M max (N*m)',
    'M min (N*m)',
    'status',
    'relative error',
  ]);
  expect(rows.map((row) => Number(row[2]))).toEqual(
    [0.5, 5, 50, 2, 20, 200].map((moment) => expect.closeTo(moment, 6)),
  );
});

it('prints a failed point in JSON, and exits with 1', async () => {
  const { status, out } = await sweep('--vary EI=1 --vary N=-1000,0 --json');
  expect(status).toBe(1);
  expect(JSON.parse(out).points).toMatchObject([
    { values: [1, -1000], status: 'failed', failure: { message: expect.any(String) } },
    { values: [1, 0], status: 'solved', reference: { a: 2, D: 1, q: 5 } },
  ]);
});

it('lists what a model offers', async () => {
  const { out } = await sweep('--list');
  expect(out).toMatch(/length=1:4:7 +Length \(m\)/);
  expect(out).toMatch(/M +classic = M\/qL²/);
});

it.each([
  ['--csv', 'Name a parameter with --vary'],
  ['--vary lenght', 'Did you mean length?'],
  ['--vary length=1:2', 'FROM:TO:COUNT'],
  ['--vary length=1:2:1e9', 'whole number from 2 to 400'],
  ['--vary length=1,2kg', 'does not fit here'],
  ['--vary length=1,,2', 'Enter a number'],
  ['--vary N=0:1:3:log', 'cannot reach or cross 0'],
  ['--vary length --result frequency', 'must here be w, slope'],
  ['--vary length --form pi2', 'must here be classic'],
  ['--vary length --state peak', 'none to choose'],
  ['--vary length --json --form classic', '--json prints every result'],
  ['--vary length --vary EI --vary N', 'one parameter or two'],
])('refuses %s', async (flags, message) => {
  expect(await sweep(flags)).toEqual({ status: 2, out: '', err: expect.stringContaining(message) });
});

// A half sine drives one mode alone, so its static stress is multiplied as a single oscillator's motion is.
it.each([
  [{ type: 'harmonic', frequencies: [10, 80] }, (damping) => 1 / (2 * damping * Math.sqrt(1 - damping ** 2))],
  [
    { type: 'transient', times: [0, 0.03] },
    (damping) => 1 + Math.exp((-Math.PI * damping) / Math.sqrt(1 - damping ** 2)),
  ],
])('finds the peak stress of %o, but only when asked', async (analysis, gain) => {
  const loads = [pressure('1000*sin(pi*x)*sin(pi*y)')];
  const model = plate(rectangle(1, 1, 'simple'), {
    section: solid(0.01),
    theory: 'kirchhoff',
    tolerance: 1e-3,
    loads,
    analysis,
  });
  const still = (6 * 1000 * (1 + STEEL.nu)) / (4 * Math.PI ** 2 * 0.01 ** 2);
  const [header, row] = (await sweep('--vary damping=0.05 --result vonMises --csv', model)).out.split('\n');
  expect(header).toContain('vonMises max [peak] (Pa)');
  expect(Number(row.split(',')[1]) / (still * gain(0.05))).toBeCloseTo(1, 2);
  expect((await sweep('--vary damping=0.05 --json', model)).out).not.toContain('"vonMises"');
});
