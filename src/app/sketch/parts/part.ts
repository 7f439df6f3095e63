import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import type { Target } from '../../edits/target';
import type { Pointer } from '../snap';
import type { Editor } from '../tools/editor';

/** What a drag shows besides the model. */
export interface Moved {
  /** What is now to be selected. */
  target?: Target;
  guides?: Point[];
}

/** A hold on something that can be dragged. */
export interface Grip {
  target: Target;
  /** The point that follows the pointer. */
  at: Point;
  hint?: string;
  /** Edits a draft of the model as it was before the drag. `to.at` is where that point should go, not yet snapped. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most drags have nothing more to show
  move(model: Model, to: Pointer): Moved | void;
}

/** How one kind of target is found, dragged and deleted. */
export interface Part<Own extends Target = Target> {
  cursor: string;
  find?(model: Model, pointer: Pointer, selected: Target | null): Target | undefined;
  /** `grabbed` is the pointer that took hold, if one did. */
  grip?(model: Model, target: Own, grabbed?: Pointer): Grip | undefined;
  /** For a handle that acts when clicked, and is never itself selected. */
  click?(editor: Editor, target: Own, pointer: Pointer): void;
  /** Edits a draft of the model, or gives the reason why it cannot. */
  remove?(model: Model, target: Own, editor: Editor): string | undefined;
}

export interface Handle<Own extends Target> {
  target: Own;
  at: Point;
}

export function nearestHandle<Own extends Target>(handles: Handle<Own>[], { at, radius }: Pointer): Own | undefined {
  const near = handles.filter((handle) => distance(handle.at, at) <= radius);
  return near.sort((a, b) => distance(a.at, at) - distance(b.at, at))[0]?.target;
}
