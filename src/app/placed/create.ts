/** New items, with places and values that are round in the units on screen. */

import type { Item, ItemKind } from '../../model/items';
import { actsInPlane } from '../../model/load-cases';
import type { Load, Loop, Model, Point } from '../../model/types';
import type { Dimension } from '../../model/units';
import { displayUnit, roundStep, tidy } from '../../model/units';
import { loopSize } from '../edits/loops';
import { onPlate, openSpot } from '../edits/strays';
import type { Editor } from '../sketch/tools/editor';
import { likelyCase, NO_CASES_IN_PLANE } from './cases';
import { box } from './footprint';
import type { ItemTarget } from './items';
import { addItem } from './items';

/** The first round value from `least` up. */
export function roundValue(editor: Editor, least: number, quantity: Dimension): number {
  const { size } = displayUnit(quantity, editor.units());
  return tidy(roundStep(least / size) * size);
}

/** A square on the plate, for something that is added from the inspector. */
export function openSquare(editor: Editor): [Point, Point] {
  const model = editor.model();
  const [x, y] = openSpot(model);
  const corner = (dx: number, dy: number): Point => [tidy(x + dx), tidy(y + dy)];
  let half = roundValue(editor, Math.min(...loopSize(model.outline)) / 12, 'length');
  const fits = (): boolean => [-half, half].every((dx) => [-half, half].every((dy) => onPlate(model, corner(dx, dy))));
  for (let tries = 0; tries < 6 && !fits(); tries++) half /= 2;
  return [corner(-half, -half), corner(half, half)];
}

export function openPatch(editor: Editor, shape: 'rectangle' | 'circle'): Loop {
  const [from, to] = openSquare(editor);
  if (shape === 'rectangle') return box(from, to);
  return { type: 'circle', center: openSpot(editor.model()), radius: tidy((to[0] - from[0]) / 2) };
}

/** One undo step, which leaves the new item selected. */
export function place(editor: Editor, kind: ItemKind, create: (editor: Editor, draft: Model) => Item): void {
  let target: ItemTarget | null = null;
  const refusal = editor.tryEdit((draft) => {
    const item = create(editor, draft);
    const name = kind === 'load' ? likelyCase(draft, item) : undefined;
    if (name !== undefined && actsInPlane(item as Load)) return NO_CASES_IN_PLANE;
    target = addItem(draft, kind, name === undefined ? item : ({ ...item, case: name } as Item));
    return undefined;
  });
  if (refusal) editor.notify(refusal);
  else editor.select(target);
}
