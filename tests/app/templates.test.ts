import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shapeFault } from '../../src/app/edits/fault';
import { edgesOf, mapControls } from '../../src/app/edits/loops';
import { setParameter } from '../../src/app/edits/shape';
import { currentModel } from '../../src/app/store/document';
import { loopArea } from '../../src/geometry/loops';
import { rangeOf } from '../../src/geometry/templates/parameters';
import { type Recognised, recogniseTemplates } from '../../src/geometry/templates/recognise';
import { polygon, type Shape, TEMPLATES, type TemplateName } from '../../src/geometry/templates/shapes';
import type { Point } from '../../src/model/types';
import { SQUARE, startWith, undoSteps } from './driver';

const NAMES = Object.keys(TEMPLATES) as TemplateName[];
const as = (name: TemplateName, shape: Shape, base?: Point) =>
  recogniseTemplates(shape, base).find((each) => each.name === name) as Recognised;

/** The same shape turned, moved, started at another corner and perhaps run backwards. */
function disguised(shape: Shape, degrees: number, start: number, backwards: boolean): Shape {
  if (shape.outline.type !== 'path') return shape;
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  const place = ([x, y]: Point): Point => [3 + cos * x - sin * y, -2 + sin * x + cos * y];
  let edges = shape.outline.edges.map((edge, i) => ({ ...edge, from: place(edge.from), id: `edge${i}` }));
  for (const { curve } of edges) mapControls(curve, place);
  if (backwards) edges = edges.map((edge, i, all) => ({ ...edge, from: all[(i + 1) % all.length].from })).reverse();
  return { outline: { type: 'path', edges: edges.map((_, i) => edges[(i + start) % edges.length]) } };
}

it.each(NAMES)('recognises %s first among the templates', (name) => {
  expect(recogniseTemplates(TEMPLATES[name].build(0.6))[0].name).toBe(name);
});

it.each(NAMES)('reads back every parameter of %s, however it is drawn', (name) => {
  const cases = [
    fc.integer({ min: -10, max: 10 }),
    fc.nat(5),
    fc.boolean(),
    fc.nat(3),
    fc.integer({ min: 1, max: 99 }),
  ] as const;
  fc.assert(
    fc.property(...cases, (degrees, start, backwards, which, percent) => {
      const shape = disguised(TEMPLATES[name].build(1), degrees, start, backwards);
      const found = as(name, shape);
      const parameter = found.parameters[which % found.parameters.length];
      const [above, below] = rangeOf(parameter, found.values);
      const [low, high] = [Math.max(above, -0.2), below === Infinity ? Math.max(above, 0) + 2 : below];
      const wanted = low + ((high - low) * percent) / 100;
      const values = {
        ...found.values,
        [parameter.key]: parameter.key === 'sides' ? Math.ceil(Math.min(wanted, 64)) : wanted,
      };
      const rebuilt = found.rebuild(values);
      expect(shapeFault(rebuilt)).toBeUndefined();
      expect(Math.sign(loopArea(rebuilt.outline))).toBe(Math.sign(loopArea(shape.outline)));
      for (const [key, value] of Object.entries(values))
        expect(as(name, rebuilt, found.base).values[key]).toBeCloseTo(value, 8);
      if (parameter.key === 'sides') return;
      expect(edgesOf(rebuilt.outline).map(({ id }) => id)).toEqual(edgesOf(shape.outline).map(({ id }) => id));
    }),
    { seed: 3, numRuns: 40 },
  );
});

it('recognises nothing once a corner or an edge is out of true', () => {
  expect(recogniseTemplates({ outline: polygon(SQUARE.with(2, [1.001, 1.001])) })).toEqual([]);
  const bent = polygon(SQUARE);
  bent.edges[1].curve = { type: 'arc', through: [1.001, 0.5] };
  expect(recogniseTemplates({ outline: bent })).toEqual([]);
});

it('keeps supports, holes and edge loads when a polygon gains sides', () => {
  const outline = polygon(SQUARE, 'simple');
  Object.assign(outline.edges[0], { id: 'front', support: 'clamped' });
  const holes = [{ type: 'circle' as const, center: [0.5, 0.5] as Point, radius: 0.1 }];
  startWith({ outline, holes, loads: [{ type: 'edge', edge: 'front', force: 1 }] });
  setParameter(as('polygon', currentModel()), 'sides', 8);
  const model = currentModel();
  const clamped = edgesOf(model.outline).filter(({ support }) => support === 'clamped');
  expect(clamped).toHaveLength(2);
  expect(model.loads).toEqual(clamped.map(({ id }) => ({ type: 'edge', edge: id, force: 1 })));
  expect(model.holes).toEqual(holes);
  expect(undoSteps()).toBe(1);
});
