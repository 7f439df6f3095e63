import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { modelJsonSchema } from '../../scripts/json-schema';
import { parseAnyModel } from '../../src/model/parse';
import { referenceRuns } from '../support/reference-cases';

const validate = new Ajv({ strict: true, allowUnionTypes: true }).compile(
  JSON.parse(JSON.stringify(modelJsonSchema())),
);

const material = { E: 210e9, nu: 0.3 };
const outline = { type: 'circle', center: [0, 0], radius: 1, support: 'clamped' };
const section = { type: 'solid', material, thickness: 0.01 };
const plate = { version: 1, outline, section };
const beam = { version: 1, kind: 'beam', length: 1, EI: 1, ends: ['clamped', 'free'] };

test('the JSON Schema accepts the reference models, plates and beams', () => {
  const runs = referenceRuns().filter(({ failure }) => failure !== 'invalid-model');
  expect(new Set(runs.map(({ model }) => model.kind ?? 'plate'))).toEqual(new Set(['plate', 'beam']));
  expect(runs.filter(({ model }) => !validate(model)).map(({ name }) => name)).toEqual([]);
  expect([validate(plate), validate(beam)]).toEqual([true, true]);
});

test.each([plate, beam])('a model may name its schema, for the parser and the JSON Schema alike', (model) => {
  const named = { $schema: './node_modules/platelab/dist/model.schema.json', ...model };
  expect(validate(named)).toBe(true);
  expect(parseAnyModel(named)).toStrictEqual(named);
});

test.each([
  ['a $schema that is not text', { ...plate, $schema: 1 }],
  ['another version', { ...plate, version: 2 }],
  ['no section', { version: 1, outline }],
  ['a misspelt field', { ...plate, hole: [] }],
  ['an unknown support', { ...plate, outline: { ...outline, support: 'glued' } }],
  ['a point of three numbers', { ...plate, probes: [[0, 0, 0]] }],
  ['a point of one number', { ...plate, probes: [[0]] }],
  ['no thickness', { ...plate, section: { ...section, thickness: 0 } }],
  ["too high a Poisson's ratio", { ...plate, section: { ...section, material: { ...material, nu: 0.6 } } }],
  ['no times', { ...plate, analysis: { type: 'transient', times: [] } }],
  ["a beam's analysis on a plate", { ...plate, analysis: { type: 'backbone', amplitudes: [1] } }],
  ['a beam with one end', { ...beam, ends: ['clamped'] }],
  ['a beam with an outline', { ...beam, outline }],
])('the JSON Schema refuses %s, as the parser does', (_, model) => {
  expect(validate(model)).toBe(false);
  expect(() => parseAnyModel(model)).toThrow();
});
