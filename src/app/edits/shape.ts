import type { Recognised } from '../../geometry/templates/recognise';
import type { Shape } from '../../geometry/templates/shapes';
import { currentModel, edit } from '../store/document';
import { notify } from '../store/notice';
import { select } from '../store/selection';
import { conditionsOf, copyOf, settleEdgeIds } from './edge-ids';
import { edgesOf } from './loops';
import { counted, describeStrays, removeStrays } from './strays';

export function listed(phrases: string[]): string {
  return new Intl.ListFormat('en-GB').format(phrases);
}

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
  if (removed.length > 0) notify(`Removed ${listed(removed)} with the old outline.`, { undoable: true });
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
