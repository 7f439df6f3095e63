/** What the user meant follows an edit. */

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { resizeLoop } from '../../src/app/edits/loops';
import { openReceived } from '../../src/app/edits/open';
import { setSection } from '../../src/app/edits/section';
import { useEntry } from '../../src/app/files/autosave';
import { moveToCase, renameCase, setFactor, setKind } from '../../src/app/placed/cases';
import { place } from '../../src/app/placed/create';
import { removeItem } from '../../src/app/placed/items';
import { startsOf } from '../../src/app/placed/table';
import { newColumn } from '../../src/app/placed/views/column/edits';
import { inputTables } from '../../src/app/report/plate/inputs';
import { pageEditor } from '../../src/app/sketch/page-editor';
import { currentModel, edit } from '../../src/app/store/document';
import { applyCure } from '../../src/engine/advice/wording';
import { withIntent, withPlainColumns } from '../../src/engine/intent';
import { surfaceField } from '../../src/engine/intent/surface';
import { loopBounds } from '../../src/geometry/loops';
import { parseModel, solve } from '../../src/index';
import { factorsOf } from '../../src/model/combinations';
import { corners } from '../../src/model/examples/example';
import { variantOf } from '../../src/studies/sweep/parameters/offered';
import { drag, startWith } from './driver';

const read = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/spelled-out/${name}.json`, import.meta.url), 'utf8'));
const [slab, resized, missing] = ['slab', 'barrel-resized', 'combination-misses-dead'].map(read);
const steel = { E: 210e9, nu: 0.3, density: 7850 };
const plain = () => withPlainColumns(currentModel());
const adviceIds = async (model) => (await solve({ ...model, tolerance: 1e-2 })).advice.map(({ id }) => id);

describe('a surface preset', () => {
  const coarse = { name: 'trefftz-shell', divisions: [6, 4] };
  const barrel = { ...resized, surface: '1*((y-2)/2)^2', method: coarse };

  test('is known again from its formula, with the same answer, and that is no edit', async () => {
    openReceived(barrel);
    expect(currentModel().surface).toEqual({ type: 'barrel', rise: 1, along: 'x' });
    expect(useEntry.getState().original).toBe(currentModel());
    const [preset, formula] = [await solve(currentModel()), await solve(barrel)];
    expect(preset.maxDeflection).toBe(formula.maxDeflection);
    expect(formula.advice.map(({ id }) => id)).not.toContain('surface-plan');
  });

  test('keeps its rise and its direction when the plan is resized', () => {
    openReceived(barrel);
    edit((model) => resizeLoop(model.outline, 1, 20));
    expect(surfaceField(currentModel())).toBe('1*((y-10)/10)^2');
  });

  test.each([[{ type: 'barrel', rise: 1 }], [barrel.surface]])('follows a sweep of the size: %j', (surface) => {
    const { model } = variantOf({ ...barrel, surface }, [{ name: 'height', value: 20 }]);
    expect(surfaceField(model)).toBe('1*((y-10)/10)^2');
  });

  test('that was left behind by its plan draws advice, whose cure fits it', async () => {
    const model = { ...resized, method: coarse };
    const { advice } = await solve(model);
    applyCure(
      model,
      advice.find(({ id }) => id === 'surface-plan'),
    );
    expect(surfaceField(model)).toBe(barrel.surface);
  });

  test.each([
    [{ type: 'barel', rise: 1 }, /surface.type.*did you mean "barrel"/],
    [{ type: 'dome' }, /surface.rise is missing/],
    [true, /surface is true, but must be a number, an expression/],
    ['x +', /^surface /],
  ])('%j is refused with its cause', (surface, message) => {
    expect(() => parseModel({ ...barrel, surface })).toThrow(message);
  });
});

describe('a drop panel', () => {
  test('is known again from its region, which it gives back exactly', () => {
    openReceived(slab);
    expect(currentModel().regions).toBeUndefined();
    expect(currentModel().supports[4].drop).toEqual({ size: [2, 2], depth: 0.125 });
    expect([plain().regions, plain().supports]).toEqual([slab.regions, slab.supports]);
  });

  test('is not seen in a region that differs from one, or overlaps another', () => {
    const [first, ...rest] = slab.regions;
    for (const regions of [
      [{ ...first, foundation: { winkler: 1e6 } }],
      [{ ...first, section: { ...first.section, material: steel } }],
      [{ ...first, section: { ...first.section, thickness: 0.2 } }],
      [{ ...first, loop: corners([0.5, 0.5], [2.6, 0.5], [2.6, 2.5], [0.5, 2.5]) }],
      [first, { ...first, loop: corners([2, 2], [3, 2], [3, 3], [2, 3]) }],
    ])
      expect(withIntent({ ...slab, regions: [...regions, ...rest] }).regions).toEqual(regions);
  });

  test('follows the thickness and the material of the slab', () => {
    openReceived(slab);
    edit((model) => setSection(model, { type: 'solid', material: steel, thickness: 0.4 }));
    expect(plain().regions[8].section).toEqual({ type: 'solid', material: steel, thickness: 0.525 });
    edit((model) => setSection(model, { type: 'solid', material: steel, thickness: '0.3+x/100' }));
    expect(plain().regions[8].section.thickness).toBe('(0.3+x/100)+0.125');
  });

  test('moves, is copied and goes with its column', () => {
    openReceived(slab);
    drag([8.2, 8.2], [9.2, 8.2]);
    expect(loopBounds(plain().regions[4].loop)).toEqual({ min: [7.5, 6.5], max: [9.5, 8.5] });
    place(pageEditor, 'support', () => newColumn([4.5, 4.5], pageEditor));
    expect(loopBounds(plain().regions[9].loop)).toEqual({ min: [3.5, 3.5], max: [5.5, 5.5] });
    edit((model) => removeItem(model, { kind: 'support', index: 0 }));
    expect(plain().regions).toHaveLength(9);
    expect(plain().regions[0]).toEqual(slab.regions[1]);
  });

  test('follows a sweep, unless a path names the model as it is written', () => {
    const swept = (name, value) => withPlainColumns(variantOf(slab, [{ name, value }]).model).regions[0];
    expect(swept('thickness', 0.4).section.thickness).toBe(0.525);
    expect(swept('E', 20e9).section.material.E).toBe(20e9);
    expect(loopBounds(swept('width', 30).loop)).toEqual({ min: [2, 0.5], max: [4, 2.5] });
    expect(swept('regions.0.section.thickness', 0.5).section.thickness).toBe(0.5);
  });

  test('is not blamed when its column is off the plate', async () => {
    const model = withIntent(structuredClone(slab));
    model.supports[0].at = [-9, -9];
    await expect(solve(model)).rejects.toMatchObject({ path: 'supports.0.at' });
  });

  test('a region of the plate’s material keeps up with it, and one of another does not', () => {
    const other = { ...slab.regions[1], section: { ...slab.section, material: { E: 1e9, nu: 0.1 } } };
    startWith({ section: slab.section, regions: [slab.regions[0], other] });
    edit((model) => setSection(model, { ...slab.section, material: steel }));
    expect(currentModel().regions.map(({ section }) => section.material.E)).toEqual([210e9, 1e9]);
  });
});

describe('a storey', () => {
  const pier = { type: 'column', at: [1, 0.5], size: [0.4, 0.4], storey: { height: 3.2 } };
  const model = { ...missing, section: slab.section, combinations: undefined, supports: [pier], tolerance: 1e-2 };
  const springs = (own) => withPlainColumns(own).supports.flatMap(({ axial, bending }) => [axial / 1e9, bending / 1e7]);
  const near = (...values) => values.map((value) => expect.closeTo(value, 9));

  test('gives springs that follow the head and the material, unless they are stated', () => {
    expect(springs(model)).toEqual(near(1.65, 8.8));
    expect(springs({ ...model, supports: [{ ...pier, size: [0.8, 0.8] }] })).toEqual(near(4 * 1.65, 16 * 8.8));
    expect(springs(variantOf(model, [{ name: 'E', value: 66e9 }]).model)).toEqual(near(3.3, 17.6));
    expect(springs(variantOf(model, [{ name: 'column-spring', value: 5e9 }]).model)).toEqual(near(5, 8.8));
  });

  test('is solved as its springs are, and the report gives both', async () => {
    const stated = { ...model, supports: [{ ...pier, storey: undefined, axial: 1.65e9, bending: 8.8e7 }] };
    expect((await solve(model)).maxDeflection / (await solve(stated)).maxDeflection).toBeCloseTo(1, 8);
    const table = (own, name) => inputTables(own, 'si').find(({ title }) => title === name);
    expect(table(model, 'Supports')).toEqual(table(stated, 'Supports'));
    expect(table(model, 'Storeys').rows[0]).toContain('3.2');
  });

  test('asks for a modulus that the plate cannot give', async () => {
    const section = { type: 'stiffness', D: [1e6, 0, 0, 1e6, 0, 5e5] };
    await expect(solve({ ...model, section })).rejects.toMatchObject({ path: 'supports.0.storey.E' });
  });
});

describe('a combination', () => {
  const factors = () => factorsOf(currentModel(), currentModel().combinations[0]);
  const liveOnly = { ...missing, loads: missing.loads.slice(0, 1) };

  test('by a rule covers cases that are added or renamed later', () => {
    openReceived(liveOnly);
    place(pageEditor, 'load', () => ({ type: 'self-weight' }));
    expect(factors()).toEqual({ live: 1.5, dead: 1.35 });
    place(pageEditor, 'load', () => ({ type: 'pressure', value: 1 }));
    edit((model) => moveToCase(model, 2, 'case 3'));
    expect(factors()['case 3']).toBe(1.5);
    edit((model) => renameCase(model, 'case 3', 'finishes'));
    edit((model) => renameCase(model, 'finishes', 'screed'));
    expect(factors()).toEqual({ live: 1.5, dead: 1.35, screed: 1.35 });
    edit((model) => setKind(model, 'screed', 'variable'));
    expect(factors().screed).toBe(1.5);
    expect(currentModel().combinations[0].name).toBe('1.35 G + 1.5 Q');
  });

  test('keeps a name that was typed', () => {
    startWith({ ...missing, combinations: [{ name: 'G + Q for the roof', rule: { permanent: 1, variable: 1 } }] });
    edit((model) => setFactor(model, 0, 'live', 0.3));
    expect(currentModel().combinations).toEqual([{ name: 'G + Q for the roof', factors: { live: 0.3, dead: 1 } }]);
  });

  test('that misses what its name promises draws advice, whose cure gives the promised answer', async () => {
    const model = { ...missing };
    const [advice] = (await solve(model)).advice;
    expect(advice.text).toContain('“1.35 G + 1.5 Q” leaves out the case “dead”');
    applyCure(model, advice);
    const { cases, combinations, assumptions, advice: left } = await solve(model);
    const sum = 1.5 * cases[0].maxDeflection + 1.35 * cases[1].maxDeflection;
    expect(combinations[0].maxDeflection / sum).toBeCloseTo(1, 6);
    expect(assumptions).toContain('The combinations take “dead” as permanent, and “live” as variable.');
    expect(left).toEqual([]);
  });

  test.each([
    ['ULS: 1,35G+1,5Q', { live: 1.5 }, true],
    ['1.2 D + 1.6 L', { dead: 1.2, live: 1.5 }, true],
    ['dead + 0.3 live', { dead: 1, live: 1 }, true],
    ['1.35 G + 1.5 Q (6.10)', { dead: 1.35, live: 1.5 }, false],
    ['0.9 G + 1.5 W', { dead: 0.9, live: 1.5 }, false],
    ['1.35 (G + Q)', { dead: 1.35, live: 1.35 }, false],
    ['Floor G', { live: 1 }, false],
    ['Level 2 live', { live: 1 }, false],
  ])('named %s with %j draws advice: %s', async (name, factors, drawn) => {
    expect((await adviceIds({ ...missing, combinations: [{ name, factors }] })).includes('combination-name')).toBe(
      drawn,
    );
  });
});

test('a new edge load in buckling compresses, and has no transverse force', async () => {
  startWith({ analysis: { type: 'buckling', count: 1 } });
  const { create } = startsOf('load').find(({ label }) => label === 'Edge load');
  // The second goes on the opposite edge, and balances the first.
  place(pageEditor, 'load', create);
  place(pageEditor, 'load', create);
  const [{ normal, force }] = currentModel().loads;
  expect([normal < 0, force]).toEqual([true, undefined]);
  expect((await solve({ ...currentModel(), tolerance: 1e-2 })).buckling[0].factor).toBeGreaterThan(0);
});
