import { expect, test } from 'vitest';
import { analyse, analyseBeam, parseModel, solve } from '../../../src/index';
import { beam, point, pressure } from './beams';

const backbone = { type: 'backbone', amplitudes: [0.01] };

test.each([
  [{ lenght: 1 }, 'invalid-model', 'did you mean "length"'],
  [{ kind: 'Beam' }, 'invalid-model', 'write "beam"'],
  [{ EI: 0 }, 'invalid-model', 'EI is 0'],
  [{ ends: ['clamped'] }, 'invalid-model', 'ends'],
  [{ ends: ['clamped', 'fre'] }, 'invalid-model', 'did you mean "free"'],
  [{ probes: [[0.5, 0]] }, 'invalid-model', 'a point [x]'],
  [{ loads: [pressure('y')] }, 'invalid-model', 'use x or pi'],
  [{ massPerLength: undefined, analysis: { type: 'modes' } }, 'invalid-model', 'massPerLength is missing'],
  [{ massPerLength: undefined, loads: [{ type: 'self-weight' }] }, 'invalid-model', 'self-weight needs'],
  [{ probes: [], analysis: backbone }, 'invalid-model', 'first probe'],
  [{ probes: [[1]], analysis: backbone }, 'invalid-model', 'hardly moves'],
  [{ loads: [point(1.1)] }, 'invalid-geometry', 'off the beam'],
  [{ probes: [[-1]] }, 'invalid-geometry', 'off the beam'],
  [{ ends: ['free', 'free'] }, 'unsupported-plate', 'Nothing holds'],
  [{ ends: ['guided', { translation: 0 }] }, 'unsupported-plate', 'rigid body'],
  [{ ends: ['simple', 'free'], analysis: backbone }, 'unsupported-plate', 'rigid body'],
  [{ ends: ['simple', 'free'], prestress: { N: -1 }, analysis: { type: 'buckling' } }, 'unsupported-plate', 'any load'],
  [{ prestress: { N: -1e6 } }, 'unsupported-plate', 'buckles at 0.0987 times'],
  [{ prestress: { N: -1e6 }, analysis: { type: 'modes' } }, 'unsupported-plate', 'buckles at 0.0987 times'],
  [{ loads: Array.from({ length: 1001 }, (_, i) => point((i + 1) / 1002)) }, 'too-large', 'limit is 1000'],
])('%# is refused as it should be', async (more, code, words) => {
  await expect(solve(beam(more))).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test('the library reads either kind, and each analyse takes its own', async () => {
  expect(parseModel(beam())).toEqual(beam());
  await expect(analyse(beam())).rejects.toMatchObject({ code: 'method-not-applicable' });
  await expect(analyseBeam({ version: 1, outline: {} })).rejects.toMatchObject({ code: 'method-not-applicable' });
});
