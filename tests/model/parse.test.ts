import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/model/limits';
import { parseModel } from '../../src/model/parse';
import { carbon, edited, everything, paths, refusal, square } from './samples';

describe('parseModel', () => {
  it('returns a copy with nothing added or lost', () => {
    expect(parseModel(everything)).toStrictEqual(everything);
    expect(parseModel(square)).toStrictEqual(square);
    expect(parseModel(square).outline).not.toBe(square.outline);
  });

  it.each<[string, unknown, string]>([
    ['thoery', 'mindlin', 'thoery is not a known field: did you mean "theory"?'],
    ['colour', 'red', 'colour is not a known field (the nearest is'],
    ['theory', 'Mindlin', 'capitals matter, so write "mindlin"'],
    ['version', 2, 'version is 2, but must be 1'],
    ['outline', undefined, 'outline is missing: give an object whose type is "path", "circle" or "ellipse".'],
    ['outline.type', 'polygon', 'outline.type is "polygon", but must be "path", "circle" or "ellipse".'],
    ['outline.edges', [], 'outline.edges is an empty list, but must be a list of one or more edges.'],
    ['outline.edges.1.from', [1, 2, 3], 'outline.edges.1.from is a list of 3, but must be a point [x, y].'],
    ['outline.edges.1.from.0', Number.NaN, 'outline.edges.1.from.0 is NaN, but must be a number.'],
    ['outline.edges.1.support', 'Clamped', 'capitals matter, so write "clamped"'],
    ['outline.edges.1.support', 'clampd', 'did you mean "clamped"?'],
    ['outline.edges.1.support', 3, 'must be the name of a support'],
    ['outline.edges.0.support.translation', 'rigid', 'translation is "rigid", but must be a stiffness or "fixed"'],
    ['outline.edges.0.support.rotation', -1, 'support.rotation is -1, but must be a number, 0 or more.'],
    ['outline.edges.2.curve.weights', [1, 1], 'weights has 2 entries, but must have 1'],
    ['section.thickness', 0, 'section.thickness is 0, but must be a number above 0.'],
    ['section.thickness', '1-2', 'section.thickness comes to -1, but must be above 0.'],
    ['section.thickness', null, 'must be a number or an expression in x and y'],
    ['section.material.nu', 3, "section.material.nu is 3, but must be a Poisson's ratio"],
    ['section.material.E', '210 GPa', 'without quotes or units'],
    ['section.material', { E: 1, Nu: 0.3 }, 'section.material.Nu is not a known field: did you mean "nu"?'],
    ['section.material', { E1: 2, E2: 1, nu12: 0.3 }, 'section.material.G12 is missing'],
    ['section.material', { ...carbon, nu12: 4 }, 'section.material.nu12 is 4, but a stable material'],
    ['regions.1.section.D', [1, 2, 0, 1, 0, 1], 'regions.1.section.D is not positive definite'],
    ['regions.1.section.shear', [1, 2, 1], 'shear is not positive definite'],
    ['regions.1.section.B', [7, 0, 0, 0, 0, 0], 'B is so large beside A and D'],
    ['regions.1.section.A', undefined, 'regions.1.section.A is missing'],
    ['regions.2.section.volumeFraction', 0.6, 'must be at most 0.5'],
    ['supports.1.to', [1, 2], 'the line has no length'],
    ['supports.2.radius', 0.1, 'supports.2 has both a radius and a size'],
    ['supports.2.size', undefined, 'supports.2 has neither a radius nor a size'],
    ['loads.0.value', 'process.exit(0)', 'loads.0.value cannot be read from "process.exit(0)"'],
    ['loads.0.time', 'x', '"x" is not known, so use t or pi'],
    ['loads.3.edge', 'Rim', 'no edge of the outline or the holes has that id: use "rim"'],
    ['outline.edges.0.id', 'rim', 'the id of several edges'],
    ['analysis', { type: 'modes', count: 2.5 }, 'analysis.count is 2.5, but must be a whole number'],
    ['tolerance', 0, 'tolerance is 0, but must be a relative error'],
  ])('explains %s = %j', (path, value, message) => {
    const error = refusal(() => parseModel(edited(everything, path, value)));
    expect(error?.code).toBe('invalid-model');
    expect(error?.message).toContain(message);
    expect(error?.message.startsWith(`${error.path} `)).toBe(true);
  });

  it.each([[null], ['{}'], [[]], [3]])('refuses %j as a model', (input) => {
    expect(refusal(() => parseModel(input))?.message).toContain('not a model');
  });

  it('refuses a beam where a plate is wanted', () => {
    expect(refusal(() => parseModel({ version: 1, kind: 'beam', length: 1 }))?.code).toBe('method-not-applicable');
  });

  it.each<[string, unknown]>([
    ['analysis', { type: 'modes', count: LIMITS.modes + 1 }],
    ['probes', new Array(LIMITS.probes + 1).fill([0, 0])],
    ['outline.edges', new Array(2 ** 31)],
    ['name', 'n'.repeat(LIMITS.textLength + 1)],
    ['surface', `${'x+'.repeat(LIMITS.expressionLength / 2)}x`],
    ['method.options', new Array(1000).fill(new Array(1000).fill(0))],
  ])('refuses an oversized %s', (path, value) => {
    expect(refusal(() => parseModel(edited(everything, path, value)))?.code).toBe('too-large');
  });

  it('refuses a circular object', () => {
    const method: Record<string, unknown> = { name: 'auto' };
    method.self = method;
    expect(refusal(() => parseModel({ ...square, method }))?.code).toBe('too-large');
  });

  it('accepts a model at the limits', () => {
    const probes = new Array(LIMITS.probes).fill([0, 0]);
    expect(parseModel({ ...square, probes, analysis: { type: 'modes', count: LIMITS.modes } }).probes).toHaveLength(
      LIMITS.probes,
    );
  });

  it('answers any value in any place with a model or a sentence of its own', () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double(), fc.constant(undefined));
    const property = fc.property(fc.constantFrom(...paths(everything)), value, (path, each) => {
      const error = refusal(() => parseModel(edited(everything, path, each)));
      if (error) expect(error.message).toMatch(/^(?!.*(?:Invalid input|undefined|\[object)).+[.?]$/s);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
