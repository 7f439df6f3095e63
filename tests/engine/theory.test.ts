import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crossCheck } from '../../src/engine/deviation';
import { sectionField } from '../../src/engine/mechanics/section';
import { analyse, solve } from '../../src/engine/solve';
import { circle, plate, polygon, pressure, rectangle, relativeError, rigidity, solid } from '../support/plates';

const ALUMINIUM = { E: 70e9, nu: 0.3, density: 2700 };
const FOAM = { E: 60e6, nu: 0.3, density: 60 };
const TIMBER = { E1: 11e9, E2: 370e6, G12: 690e6, nu12: 0.4, G13: 690e6, G23: 50e6, density: 420 };
const CARBON = { E1: 140e9, E2: 10e9, G12: 5e9, nu12: 0.3, G23: 3.5e9, density: 1600 };

const ply = (material, thickness, angle = 0) => ({ material, thickness, angle });
const laminate = (plies, rest = {}) => ({ type: 'laminate', plies, ...rest });
const shearOf = (section) => sectionField(section).at(0, 0).shear;
const SANDWICH = laminate([ply(ALUMINIUM, 0.001), ply(FOAM, 0.025), ply(ALUMINIUM, 0.001)]);
const square = (thickness, rest = {}) =>
  plate(rectangle(1, 1, 'simple'), { section: solid(thickness), loads: [pressure(10)], ...rest });

describe('the layered shear stiffness', () => {
  it('is 5/6 of G h for one material, at any angle', () => {
    const plies = [0.001, 0.003, 0.002].map((thickness) => ply(TIMBER, thickness, 25));
    const [layered, usual] = ['layered', 5 / 6].map((shearFactor) => shearOf(laminate(plies, { shearFactor })));
    for (const k of [0, 1, 2]) expect(relativeError(layered[k], usual[k])).toBeLessThan(1e-10);
  });

  it('tends to G d² / c for thin faces on a weak core', () => {
    const core = { E: 2.6e3, nu: 0.3 };
    const [shear] = shearOf(laminate([ply(ALUMINIUM, 1e-4), ply(core, 0.02), ply(ALUMINIUM, 1e-4)]));
    expect(relativeError(shear, (1e3 * 0.0201 ** 2) / 0.02)).toBeLessThan(1e-4);
  });

  it('turns with the stack, and does not mind which face is on top', () => {
    const plies = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0, 90)), { minLength: 2 });
    const property = fc.property(plies, fc.integer({ min: 1, max: 89 }), (stack, turn) => {
      const of = (list, by) =>
        shearOf(
          laminate(
            list.map(([t, angle]) => ply(TIMBER, t / 100, angle + by)),
            { shearFactor: 'layered' },
          ),
        );
      const [[xx, , yy], turned] = [of(stack, 0), of(stack.toReversed(), turn)];
      const [c, s] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
      const expected = [xx * c * c + yy * s * s, (xx - yy) * c * s, xx * s * s + yy * c * c];
      for (const k of [0, 1, 2]) expect(Math.abs(turned[k] - expected[k])).toBeLessThan(1e-9 * (xx + yy));
    });
    fc.assert(property, { seed: 12, numRuns: 40 });
  });

  it('is the default only where it is under half of the usual one', () => {
    const carbon = [0, 45, -45, 90, 90, -45, 45, 0].map((angle) => ply(CARBON, 2e-4, angle));
    expect(shearOf(laminate(carbon))).toEqual(shearOf(laminate(carbon, { shearFactor: 5 / 6 })));
    expect(shearOf(SANDWICH)).toEqual(shearOf({ ...SANDWICH, shearFactor: 'layered' }));
  });
});

describe('the choice of theory', () => {
  it('keeps a thin plate thin, on the mesh that it would have had', async () => {
    const [chosen, stated] = [await solve(square(0.01)), await solve(square(0.01, { theory: 'kirchhoff' }))];
    expect(chosen).toMatchObject({ theory: 'kirchhoff', unknowns: stated.unknowns });
    expect(chosen.assumptions).toEqual([expect.stringMatching(/^Kirchhoff theory, chosen because/)]);
    expect(stated.assumptions).toEqual([]);
  });

  it('says what shear adds to a thick one, which for a sine load is 2π² D / S', async () => {
    const loads = [pressure('sin(pi*x)*sin(pi*y)')];
    const { theory, assumptions } = await solve(square(0.1, { loads, theory: 'auto' }));
    expect(theory).toBe('mindlin');
    expect(assumptions[0]).toContain('about 6 %');
  });

  it('never leaves a deflection, a frequency or a factor more than 2 % from Mindlin theory', async () => {
    const support = fc.constantFrom('clamped', 'simple', 'simple-soft', 'free');
    const questions = [
      { loads: [pressure(1)] },
      { loads: [{ type: 'point', at: [0.6, 0.2], value: 1 }] },
      { analysis: { type: 'modes', count: 4 } },
      { analysis: { type: 'buckling' }, prestress: { Nx: -1 } },
    ];
    const values = ({ modes, buckling, maxDeflection }) =>
      modes?.map(({ omega }) => omega) ?? buckling?.map(({ factor }) => factor) ?? [maxDeflection];
    const thickness = fc.integer({ min: 10, max: 50 });
    const property = fc.asyncProperty(
      support,
      support,
      thickness,
      fc.constantFrom(...questions),
      async (a, b, mm, asked) => {
        const model = plate(rectangle(1, 0.7, [a, 'simple', b, 'simple']), {
          section: solid(mm / 1000),
          tolerance: 1e-3,
          ...asked,
        });
        const [chosen, rich] = [values(await solve(model)), values(await solve({ ...model, theory: 'mindlin' }))];
        for (const [k, value] of chosen.entries()) expect(relativeError(value, rich[k])).toBeLessThan(0.02);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 25 });
  });

  it('counts how compression magnifies the shear of a plate that is near buckling', async () => {
    const critical = (4 * Math.PI ** 2 * 210e9 * 0.03 ** 3) / (12 * 0.91);
    const theoryAt = async (share) => (await solve(square(0.03, { prestress: { Nx: -share * critical } }))).theory;
    expect([await theoryAt(0.1), await theoryAt(0.9)]).toEqual(['kirchhoff', 'mindlin']);
  });

  it('is Mindlin’s for the stress at a small hole, a fillet or a notch, but not for the modes', async () => {
    const theoryOf = async (model) => (await solve(model, { preview: true })).theory;
    const holed = (radius, rest) => square(0.004, { holes: [circle(radius, 'free', [0.5, 0.5])], ...rest });
    const corners = [
      [0, 0],
      [1, 0],
      [1, 0.5],
      [0.5, 0.5],
      [0.5, 1],
      [0, 1],
    ];
    const hexagon = [0, 1, 2, 3, 4, 5].map((k) => [Math.cos((k * Math.PI) / 3), Math.sin((k * Math.PI) / 3)]);
    const bitten = square(0.004);
    bitten.outline.edges.splice(
      1,
      0,
      { from: [0.48, 0], curve: { type: 'arc', through: [0.5, 0.02] } },
      { from: [0.52, 0], support: 'simple' },
    );
    expect(await theoryOf(holed(0.05))).toBe('mindlin');
    expect(await theoryOf(bitten)).toBe('mindlin');
    expect(await theoryOf(square(0.004, { outline: polygon(corners, 'clamped') }))).toBe('mindlin');
    expect(await theoryOf(holed(0.1))).toBe('kirchhoff');
    expect(await theoryOf(holed(0.05, { analysis: { type: 'modes' } }))).toBe('kirchhoff');
    expect(await theoryOf(square(0.004, { outline: polygon(hexagon, 'simple') }))).toBe('kirchhoff');
  });

  it('lets a faceted simple edge tend to its curve, as a real support does', async () => {
    const corners = Array.from({ length: 64 }, (_, k) => [Math.cos((k * Math.PI) / 32), Math.sin((k * Math.PI) / 32)]);
    const result = await solve(square(0.04, { outline: polygon(corners, 'simple'), tolerance: 1e-2 }));
    expect(relativeError(result.maxDeflection, (10 * 5.3) / 1.3 / 64 / rigidity(0.04))).toBeLessThan(0.02);
    expect(result).toMatchObject({ theory: 'mindlin', converged: true, warnings: [] });
  });

  it('is not led astray by a plate that only sinks or floats', async () => {
    const loose = { outline: rectangle(1, 1) };
    expect((await solve(square(0.01, { ...loose, foundation: { winkler: 1e6 } }))).theory).toBe('kirchhoff');
    expect((await solve(square(0.005, { ...loose, analysis: { type: 'modes' } }))).theory).toBe('kirchhoff');
  });

  it('gives a sandwich the frequency of three-dimensional elasticity (Pagano 1970)', async () => {
    const model = plate(rectangle(0.9, 0.8, 'simple'), { section: SANDWICH, analysis: { type: 'modes', count: 1 } });
    const { modes, assumptions } = await solve(model);
    expect(relativeError(modes[0].omega, 1156.74)).toBeLessThan(0.005);
    expect(assumptions).toContainEqual(expect.stringContaining('that of the layers'));
  });

  it('refuses laminated glass, whose panes slip, unless the model names a theory', async () => {
    const [glass, film] = [ply({ E: 70e9, nu: 0.22 }, 0.006), ply({ E: 1.5e6, nu: 0.49 }, 0.00076)];
    const model = square(0, { section: laminate([glass, film, glass]) });
    await expect(solve(model)).rejects.toMatchObject({ code: 'method-not-applicable', path: 'theory' });
    expect((await solve({ ...model, theory: 'mindlin' })).warnings[0]).toContain('slip');
  });

  it('leaves a named method its own theory, and checks it in that', async () => {
    for (const [name, theory] of [
      ['dq', 'kirchhoff'],
      ['hdf', 'mindlin'],
    ]) {
      const solution = await analyse(square(0.2, { method: { name } }));
      expect(solution.result.theory).toBe(theory);
      expect((await crossCheck(solution)).deviation).toBeLessThan(0.01);
    }
  });
});
