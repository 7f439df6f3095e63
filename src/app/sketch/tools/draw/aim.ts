import type { Loop, Point } from '../../../../model/types';
import { loopsOf } from '../../../edits/loops';
import type { Pointer } from '../../snap';
import { type Landmark, landmarksOf, type Snapped, snapWithGuides } from '../../snap-guides';
import type { Editor } from '../editor';

const knownLandmarks = new WeakMap<Loop, Landmark[]>();

function landmarksOn(loop: Loop): Landmark[] {
  const landmarks = knownLandmarks.get(loop) ?? landmarksOf(loop);
  knownLandmarks.set(loop, landmarks);
  return landmarks;
}

/** Snaps to the plate in view and to the shape's `own` points. */
export function aim(editor: Editor, pointer: Pointer, own: Point[] = [], from?: Point): Snapped {
  const landmarks: Landmark[] = [
    ...own.map((at): Landmark => ({ at, kind: 'point' })),
    { at: [0, 0], kind: 'origin' },
    ...(editor.blank() ? [] : loopsOf(editor.model()).flatMap(landmarksOn)),
  ];
  return snapWithGuides(pointer, landmarks, from);
}
