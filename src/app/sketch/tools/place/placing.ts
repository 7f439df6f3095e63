/** What the tools that put something on the plate have in common. */

import type { Item, ItemKind } from '../../../../model/items';
import { actsInPlane } from '../../../../model/load-cases';
import type { Model, Point } from '../../../../model/types';
import { onPlate } from '../../../edits/strays';
import { place } from '../../../placed/create';
import { readPoint } from '../draw/typed';
import type { Editor } from '../editor';
import type { Entry, Transition } from '../tool';

const OFF_PLATE = 'That point is off the plate. Choose one inside it or on an edge.';

/** What a tool adds, given its place. */
export interface Placing<Place, Own = Item> {
  kind: ItemKind;
  /** What the hints call it. */
  noun: string;
  create(place: Place, editor: Editor, draft: Model): Own;
}

/** Adds it, and says so where a new load will change nothing on screen. */
export function put<Place>(editor: Editor, { kind, create }: Omit<Placing<Place>, 'noun'>, where: Place): 'done' {
  place(editor, kind, (_, draft) => create(where, editor, draft));
  const { analysis, loads = [] } = editor.model();
  if (kind === 'load' && analysis?.type === 'modes' && !loads.slice(-1).some(actsInPlane)) {
    editor.notify('Loads have no effect on modes. Choose Bending to see what this one does.');
  }
  return 'done';
}

/** Tells the user if the point is off the plate. */
export function refusedOffPlate(editor: Editor, point: Point): boolean {
  const off = !onPlate(editor.model(), point);
  if (off) editor.notify(OFF_PLATE);
  return off;
}

/** Takes the coordinates of a point on the plate. With `from`, it also takes a step or a length from there. */
export function typedPoint(editor: Editor, accept: (at: Point) => Transition, from?: Point, toward?: Point): Entry {
  return {
    prompt: from ? 'x, y or length < angle' : 'x, y',
    separator: ', ',
    towardPointer: from !== undefined,
    read(text) {
      const reading = readPoint(text, editor.units(), from, toward);
      if ('problem' in reading) return reading;
      const { point } = reading;
      if (!onPlate(editor.model(), point)) return { problem: OFF_PLATE };
      if (from?.[0] === point[0] && from[1] === point[1])
        return { problem: 'That leaves no length. Enter another point.' };
      return { preview: { points: from ? [from, point] : [point] }, accept: () => accept(point) };
    },
  };
}
