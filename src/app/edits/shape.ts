import type { Parameter, Values } from '../../geometry/templates/parameters';
import type { Recognised } from '../../geometry/templates/recognise';
import type { Shape } from '../../geometry/templates/shapes';
import { counted, formatList } from '../../model/format';
import type { Model, Point } from '../../model/types';
import { currentModel, edit } from '../store/document';
import { notify } from '../store/notice';
import { select } from '../store/selection';
import { conditionsOf, copyOf, settleEdgeIds } from './edge-ids';
import { edgesOf, loopSize, resizeLoop } from './loops';
import { describeStrays, removeStrays } from './strays';

/** Puts a new shape in place of the outline and its holes. What it leaves off the plate goes too, with a notice. */
export function replaceShape({ outline, holes = [] }: Shape): void {
  const before = currentModel();
  const oldHoles = before.holes?.length ? [counted(before.holes.length, 'hole')] : [];
  const removed = [...oldHoles, ...describeStrays({ ...before, outline, holes })];
  select(null);
  edit((model) => {
    Object.assign(model, { outline, holes });
    removeStrays(model);
  });
  if (removed.length > 0) notify(`Removed ${formatList(removed)} with the old outline.`, { undoable: true });
}

/** Gives one of a template's parameters a new value. Holes, supports and edge loads stay. */
export function setParameter(template: Recognised, key: string, value: number): void {
  const shape = copyOf(template.rebuild({ ...template.values, [key]: value }));
  const before = currentModel();
  const edges = edgesOf(before.outline);
  const recounted = edgesOf(shape.outline).length !== edges.length;
  if (recounted) select(null);
  edit((model) => {
    Object.assign(model, shape);
    settleEdgeIds(model);
  });
  if (recounted && new Set(edges.map((edge) => conditionsOf(before, edge))).size > 1) {
    notify('Each new edge took the support and loads of the nearest old one. Check that they suit.', {
      undoable: true,
    });
  }
}

const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * b;

/** The template's parameter that is its extent along an axis, and leaves the other extent alone. */
export function extentParameter(template: Recognised, axis: 0 | 1): Parameter | undefined {
  const sizeWith = (changes: Values): Point => loopSize(template.rebuild({ ...template.values, ...changes }).outline);
  const size = sizeWith({});
  return template.parameters.find(({ key, quantity }) => {
    if (quantity !== 'length' || !same(template.values[key], size[axis])) return false;
    const doubled = sizeWith({ [key]: 2 * size[axis] });
    return same(doubled[axis], 2 * size[axis]) && same(doubled[1 - axis], size[1 - axis]);
  });
}

/** Sets the plate's extent: as its template's field would if there is one, and else by stretching the outline. */
export function setExtent(model: Model, template: Recognised | undefined, axis: 0 | 1, length: number): void {
  const key = template && extentParameter(template, axis)?.key;
  const outline = key ? template.rebuild({ ...template.values, [key]: length }).outline : undefined;
  // The base of a trapezoid is no longer its extent once it is shorter than the top.
  if (outline && same(loopSize(outline)[axis], length)) model.outline = copyOf(outline);
  else resizeLoop(model.outline, axis, length);
}
