import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planOf } from '../../src/engine/post/plan';
import { loopArea } from '../../src/geometry/loops';
import { TEMPLATES } from '../../src/geometry/templates/shapes';
import { EXAMPLE_GROUPS } from '../../src/model/examples/table';
import { compileField } from '../../src/model/expression';
import { parseAnyModel } from '../../src/model/parse';
import { parametersOf, variantOf } from '../../src/studies/sweep/parameters/offered';
import { valuesOf } from '../../src/studies/sweep/parameters/parameter';
import { planSweep, valueProblem } from '../../src/studies/sweep/run/plan';
import { circle, plate, polygon, pressure, rectangle, solid } from '../support/plates';

const varied = (model, values) =>
  variantOf(
    model,
    Object.entries(values).map(([name, value]) => ({ name, value })),
  );
const names = (model) => parametersOf(model).map(({ name }) => name);
const near = (point) => point.map((own) => expect.closeTo(own, 9));

it('makes a valid model of every example, at both ends of every suggested range', () => {
  for (const { model } of EXAMPLE_GROUPS.flatMap(({ examples }) => examples)) {
    const before = JSON.stringify(model);
    const drawn = varied(model, {});
    for (const parameter of parametersOf(model)) {
      const { name, suggested, apply } = parameter;
      expect(valuesOf(suggested).flatMap((value) => valueProblem(parameter, value) ?? [])).toEqual([]);
      const ends = [suggested.from, suggested.to].map((value) => parseAnyModel(apply(drawn, value).model));
      expect(ends[0], `${model.name}: ${name}`).not.toEqual(ends[1]);
    }
    expect(JSON.stringify(model)).toBe(before);
  }
});

it('keeps a point of any template on the plate, whichever dimension changes', () => {
  const share = fc.double({ min: -1, max: 1, noNaN: true });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(TEMPLATES)),
      fc.nat(),
      fc.nat(),
      share,
      share,
      (template, which, step, x, y) => {
        const drawn = { version: 1, section: solid(), ...template.build(1) };
        const model = { ...drawn, probes: [planOf(drawn).nearest([x, y])] };
        const shaping = parametersOf(model).slice(0, names(model).indexOf('thickness'));
        const { name, suggested } = shaping[which % shaping.length];
        // A bore keeps its size under a stretch, and a polygon has no points that correspond.
        fc.pre(name !== 'sides' && !(model.holes && ['aspect', 'skew'].includes(name)));
        const changed = varied(model, { [name]: valuesOf(suggested)[step % suggested.count] }).model;
        expect(planOf(changed).holds(changed.probes[0])).toBe(true);
      },
    ),
    { seed: 3, numRuns: 80 },
  );
});

describe('a change of shape', () => {
  const model = plate(rectangle(2, 1, 'simple'), {
    holes: [circle(0.1, 'free', [0.5, 0.5])],
    probes: [
      [1, 0.5],
      [0.6, 0.5],
    ],
    supports: [{ type: 'line', from: [1.5, 0], to: [1.5, 1] }],
    loads: [pressure('x*y'), { ...pressure(1), over: rectangle(1, 1) }],
  });

  it('takes along what is on the plate, and leaves holes their size', () => {
    const { model: longer, sides } = varied(model, { aspect: 4 });
    expect(sides).toMatchObject({ a: 4, b: 1 });
    expect(longer.holes).toEqual([circle(0.1, 'free', [1, 0.5])]);
    expect(longer.probes).toEqual([
      [2, 0.5],
      [1.1, 0.5],
    ]);
    expect(longer.supports[0]).toMatchObject({ from: [3, 0], to: [3, 1] });
    expect(compileField(longer.loads[0].value)(4, 1)).toBeCloseTo(2, 10);
    expect(loopArea(longer.loads[1].over)).toBeCloseTo(2, 10);
    expect(varied(model, { hole: 0.4 }).model.probes[1]).toEqual(near([0.7, 0.5]));
  });

  it('applies two parameters so that both hold, in either order', () => {
    const { model: leaning, sides } = varied(model, { angle: 60, aspect: 3 });
    expect(sides).toMatchObject({ a: 3, b: expect.closeTo(1, 12) });
    expect(leaning.probes[0]).toEqual(near([1.75, Math.sqrt(3) / 4]));
    expect(varied(model, { slenderness: 50, aspect: 3, height: 2 }).model.section.thickness).toBe(0.12);
  });

  it('stretches and shears arcs exactly, with their supports and loads', () => {
    const edges = [
      { from: [0, -1], id: 'bow', support: 'clamped', curve: { type: 'arc', through: [2, 0] } },
      { from: [0, 1] },
    ];
    const bowed = plate({ type: 'path', edges }, { loads: [{ type: 'edge', edge: 'bow', force: 1 }] });
    const changed = parseAnyModel(varied(bowed, { aspect: 2.4, skew: 30 }).model);
    expect(loopArea(changed.outline)).toBeCloseTo(3 * loopArea(bowed.outline), 8);
    const clamped = changed.outline.edges.filter(({ support }) => support === 'clamped');
    expect(changed.loads.map(({ edge }) => edge)).toEqual(clamped.map(({ id }) => id));
    expect(clamped).toHaveLength(3);
  });

  it('makes an ellipse of a disc', () => {
    const disc = plate(circle(1, 'clamped'));
    expect(varied(disc, { aspect: 0.5 })).toMatchObject({
      model: { outline: { radii: [0.5, 1] } },
      sides: { a: 0.5, b: 1 },
    });
    expect(varied(disc, { aspect: 1 }).model).toBe(disc);
    const { model: sheared, carry } = varied(disc, { skew: 45 });
    expect(loopArea(sheared.outline)).toBeCloseTo(Math.PI, 10);
    expect([1, 1.01].map((radius) => planOf(sheared).holds(carry([0.6 * radius, 0.8 * radius])))).toEqual([
      true,
      false,
    ]);
  });
});

it('scales plies and keeps the signs of their angles', () => {
  const material = { E1: 25e9, E2: 1e9, G12: 0.5e9, nu12: 0.25 };
  const plies = [0, 45, -45, 135, 90].map((angle, i) => ({ material, angle, thickness: 0.001 * (i + 1) }));
  const model = plate(rectangle(1, 1), { section: { type: 'laminate', plies } });
  const changed = varied(model, { 'ply-angle': 20, thickness: 0.03, 'modulus-ratio': 10 }).model.section.plies;
  expect(changed.map(({ angle }) => angle)).toEqual([0, 20, -20, -20, 90]);
  expect(changed.map(({ thickness }) => thickness)).toEqual([0.002, 0.004, 0.006, 0.008, 0.01]);
  expect(changed.every((ply) => ply.material.E1 === 10e9)).toBe(true);
});

it('offers only what applies', () => {
  const free = plate(
    polygon([
      [0, 0],
      [2, 0],
      [3, 1],
      [1, 2],
      [0, 1],
    ]),
    { analysis: { type: 'modes' }, loads: [pressure(1)] },
  );
  expect(names(free)).toEqual(['aspect', 'skew', 'thickness', 'slenderness', 'E', 'nu', 'winkler', 'Nx']);
});

it.each([
  [{ thicknes: [1] }, /Did you mean thickness/],
  [{ 'section.type': [1] }, /no parameter/],
  [{ 'probes.length': [1] }, /no parameter/],
  [{ thickness: [0] }, /more than 0/],
  [{ angle: [180] }, /less than 180/],
  [{ thickness: [] }, /no values/],
  [{ width: [1], aspect: [1] }, /set the same thing/],
  [{ 'section.thickness': [1, 2], thickness: [1] }, /set the same thing/],
  [{ E: valuesOf({ from: 1, to: 2, count: 401 }) }, /401 solves and the limit is 400/],
  [{ E: [1], width: valuesOf({ from: 1, to: 2, count: 13 }) }, /limit is 12/],
])('refuses a request that makes no sense (%#)', (values, message) => {
  const parameters = Object.entries(values).map(([name, own]) => ({ name, values: own }));
  expect(() => planSweep({ model: plate(rectangle(1, 1), { probes: [[0, 0]] }), parameters })).toThrow(message);
});

it('sets a number by its path, even one that the model leaves out', () => {
  const changed = varied(plate(rectangle(1, 1)), { 'section.shearFactor': 0.8, 'outline.edges.2.from.0': 3 });
  expect(changed).toMatchObject({ model: { section: { shearFactor: 0.8 } }, sides: { a: 3, b: 1 } });
});

it('scales and carries a load by what its type declares', () => {
  const loads = [
    { type: 'moment', at: [1, 0.5], value: [3, -4], radius: 0.1 },
    { type: 'in-plane', at: [2, 0.25], value: [5, 0] },
    { type: 'self-weight' },
  ];
  const model = plate(rectangle(2, 1, 'clamped'), { loads });
  expect(varied(model, { width: 4, 'load-factor': 2 }).model.loads).toEqual([
    { type: 'moment', at: [2, 0.5], value: [6, -8], radius: 0.1 },
    { type: 'in-plane', at: [4, 0.25], value: [10, 0] },
    { type: 'self-weight', gravity: 2 * 9.80665 },
  ]);
  expect(names({ ...model, loads: [loads[0]] })).toContain('load-factor');
  expect(names({ ...model, loads: [loads[1]], analysis: { type: 'buckling' } })).toContain('load-factor');
});
