/** What the shape being drawn will become, and how it enters the model. */

import { loopBounds } from '../../geometry/loops';
import type { Shape } from '../../geometry/templates/shapes';
import type { Loop } from '../../model/types';
import { addHole, edgesOf } from '../edits/loops';
import { newPlate } from '../edits/open';
import { replaceShape } from '../edits/shape';
import { currentModel, edit, fillPage, isBlank } from '../store/document';
import { notify } from '../store/notice';
import { documentStore } from '../store/scopes';
import { select } from '../store/selection';
import { fitCamera, reveal } from './camera';

export type Purpose = 'outline' | 'hole';

/** A shape replaces a plate only when the user asks for an outline. */
export const useDrawing = documentStore<{ purpose: Purpose }>(() => ({ purpose: 'hole' }));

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
export function addLoop(loop: Loop): void {
  if (useDrawing.getState().purpose === 'outline') finishOutline(loop);
  else {
    edit((model) => addHole(model, loop));
    select({ kind: 'hole', loop: currentModel().holes?.length ?? 0 });
  }
  useDrawing.setState({ purpose: 'hole' });
}
