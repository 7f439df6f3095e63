import type { Loop } from '../../../model/types';
import { addHole } from '../../edits/loops';
import { currentModel, edit } from '../../store/document';
import { select } from '../../store/selection';

export function placeHole(hole: Loop): void {
  edit((model) => addHole(model, hole));
  select({ kind: 'hole', loop: currentModel().holes?.length ?? 0 });
}
