/** What the shape being drawn will become, and how it enters the model. */

import { loopBounds } from '../../../../geometry/loops';
import type { Shape } from '../../../../geometry/templates/shapes';
import type { Loop, Point } from '../../../../model/types';
import { addHole, edgesOf, loopsOf } from '../../../edits/loops';
import { newPlate } from '../../../edits/open';
import { replaceShape } from '../../../edits/shape';
import { currentModel, edit, fillPage, isBlank } from '../../../store/document';
import { notify } from '../../../store/notice';
import { documentStore } from '../../../store/scopes';
import { select } from '../../../store/selection';
import { fitCamera, reveal } from '../../camera';
import { type Landmark, landmarksOf, type Snapped, snapWithGuides } from '../../snap-guides';
import type { Pointer } from '../tool';

export type Purpose = 'outline' | 'hole';

/** A shape replaces a plate only when the user asks for an outline. */
export const useDrawing = documentStore<{ purpose: Purpose }>(() => ({ purpose: 'hole' }));

const knownLandmarks = new WeakMap<Loop, Landmark[]>();

function landmarksOn(loop: Loop): Landmark[] {
  const landmarks = knownLandmarks.get(loop) ?? landmarksOf(loop);
  knownLandmarks.set(loop, landmarks);
  return landmarks;
}

/** Snaps to the plate in view and to the shape's `own` points. */
export function aim(pointer: Pointer, own: Point[] = [], from?: Point): Snapped {
  const landmarks: Landmark[] = [
    ...own.map((at): Landmark => ({ at, kind: 'point' })),
    { at: [0, 0], kind: 'origin' },
    ...(isBlank() ? [] : loopsOf(currentModel()).flatMap(landmarksOn)),
  ];
  return snapWithGuides(pointer, landmarks, from);
}

/** The first shape on an empty page. */
export function startPlate(shape: Shape): void {
  fillPage(newPlate(shape));
  useDrawing.setState({ purpose: 'hole' });
  fitCamera();
}

function finishOutline(outline: Loop): void {
  for (const edge of edgesOf(outline)) edge.support = 'simple';
  if (isBlank()) {
    startPlate({ outline });
    notify('Every edge is simply supported. Click one to change it.');
    return;
  }
  replaceShape({ outline });
  const { min, max } = loopBounds(outline);
  reveal([min, max]);
}

/** One undo step. After an outline, the next shape is most likely a hole in it. */
export function finishLoop(loop: Loop): 'done' {
  if (useDrawing.getState().purpose === 'outline') finishOutline(loop);
  else {
    edit((model) => addHole(model, loop));
    select({ kind: 'hole', loop: currentModel().holes?.length ?? 0 });
  }
  useDrawing.setState({ purpose: 'hole' });
  return 'done';
}
