import type { Point } from '../../../../model/types';
import { landing } from '../../../placed/landing';
import type { Editor } from '../editor';
import type { ToolState } from '../tool';
import { type Placing, put, refusedOffPlate, typedPoint } from './placing';

/** Places on release, so that a finger can aim first. */
export function atPoint(editor: Editor, placing: Placing<Point>, tip?: Point): ToolState {
  return {
    cursor: 'crosshair',
    hint: `Click where the ${placing.noun} goes. Hold Shift to place several.`,
    draft: { points: tip && [tip] },
    entry: typedPoint(editor, (at) => put(editor, placing, at)),
    move: (pointer) => atPoint(editor, placing, landing(editor.model(), pointer)),
    up(pointer) {
      const at = landing(editor.model(), pointer);
      if (refusedOffPlate(editor, at)) return undefined;
      put(editor, placing, at);
      return pointer.shift ? atPoint(editor, placing) : 'done';
    },
  };
}
