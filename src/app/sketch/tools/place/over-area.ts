import { distance } from '../../../../geometry/plane';
import { polygon } from '../../../../geometry/templates/shapes';
import type { Loop, Model, Point } from '../../../../model/types';
import type { UnitSystem } from '../../../../model/units';
import { loopCentre, loopSize } from '../../../edits/loops';
import { touchesPlate } from '../../../edits/strays';
import { box, isSimplePolygon } from '../../../placed/footprint';
import { landing } from '../../../placed/landing';
import type { Pointer } from '../../snap';
import { snapLength } from '../../snap';
import { lengthText } from '../draw/measures';
import type { Editor } from '../editor';
import type { ToolState, Transition } from '../tool';
import { type Placing, put, typedPoint } from './placing';

export interface AreaPlacing extends Placing<Loop> {
  hint: string;
}

/** Gives nothing if the loop misses the plate. */
function cover(editor: Editor, placing: Placing<Loop>, loop: Loop): 'done' | undefined {
  if (touchesPlate(editor.model(), loop)) return put(editor, placing, loop);
  editor.notify(`That ${placing.noun} misses the plate. Draw one that covers some of it.`);
  return undefined;
}

function loopTo(model: Model, start: Point, pointer: Pointer): Loop | undefined {
  const length = distance(start, pointer.at);
  if (length < pointer.radius) return undefined;
  if (pointer.shift) {
    const radius = snapLength(length, pointer);
    return radius > 0 ? { type: 'circle', center: start, radius } : undefined;
  }
  const end = landing(model, pointer);
  return end[0] === start[0] || end[1] === start[1] ? undefined : box(start, end);
}

function sizeText(loop: Loop, units: UnitSystem): string {
  const text = (length: number): string => lengthText(length, units);
  return loop.type === 'circle' ? `Ø ${text(2 * loop.radius)}` : loopSize(loop).map(text).join(' × ');
}

function sizing(editor: Editor, placing: AreaPlacing, start: Point, loop?: Loop): ToolState {
  const measures = loop && [{ at: loopCentre(loop), text: sizeText(loop, editor.units()) }];
  return {
    cursor: 'crosshair',
    hint: 'Go to the opposite corner, or hold Shift for a circle.',
    draft: { points: [start], loop, measures },
    move: (pointer) => sizing(editor, placing, start, loopTo(editor.model(), start, pointer)),
    up(pointer) {
      const over = loopTo(editor.model(), start, pointer);
      return over && (cover(editor, placing, over) ?? overArea(editor, placing));
    },
  };
}

/** A rectangle or a circle. */
export function overArea(editor: Editor, placing: AreaPlacing, tip?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: `${placing.hint} Hold Shift for a circle from its centre.`,
    draft: { points: tip && [tip] },
    move: (pointer) => overArea(editor, placing, landing(editor.model(), pointer)),
    down: (pointer) => sizing(editor, placing, landing(editor.model(), pointer)),
  };
}

/** From corner to corner. */
export function overPolygon(editor: Editor, placing: Placing<Loop>, corners: Point[] = [], tip?: Point): ToolState {
  const last = corners.at(-1);
  const closes = ({ at, radius }: Pointer): boolean => corners.length > 2 && distance(at, corners[0]) <= radius;
  const extended = (at: Point): Transition =>
    last && distance(last, at) === 0 ? undefined : overPolygon(editor, placing, [...corners, at]);
  function close(): Transition {
    if (isSimplePolygon(corners)) return cover(editor, placing, polygon(corners)) ?? overPolygon(editor, placing);
    const needs = 'needs three corners or more, and sides that do not cross';
    return void editor.notify(`A ${placing.noun} ${needs}. Backspace takes a corner back.`);
  }
  return {
    cursor: 'crosshair',
    hint: `Click each corner of the ${placing.noun}. Click the first again, or press Enter, to close it.`,
    draft: { points: tip ? [...corners, tip] : corners, closing: last && tip === corners[0] },
    entry: typedPoint(editor, extended, last, tip),
    move: (pointer) =>
      overPolygon(editor, placing, corners, closes(pointer) ? corners[0] : landing(editor.model(), pointer)),
    up: (pointer) => (closes(pointer) ? close() : extended(landing(editor.model(), pointer))),
    ...(last && { confirm: close, stepBack: () => overPolygon(editor, placing, corners.slice(0, -1), tip) }),
  };
}
