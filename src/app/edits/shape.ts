import type { Shape } from '../../model/templates';
import { currentModel, edit } from '../store/document';
import { notify } from '../store/notice';
import { select } from '../store/selection';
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
