import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import type { Target } from '../../store/selection';
import { type Pointer, REACH } from '../tools/tool';

/** A hold on something that can be dragged. */
export interface Grip {
  target: Target;
  /** The point that follows the pointer. */
  at: Point;
  hint?: string;
  /** Edits a draft of the model as it was before the drag. `to.at` is where that point should go, not yet snapped. */
  move(model: Model, to: Pointer): void;
}

/** How one kind of target is found, dragged and deleted. */
export interface Part<Own extends Target = Target> {
  cursor: string;
  find(model: Model, pointer: Pointer): Own | undefined;
  /** `grabbed` is where the pointer took hold, at a zoom of `pixel` metres to the pixel. */
  grip?(model: Model, target: Own, grabbed?: Point, pixel?: number): Grip | undefined;
  /** For a handle that acts when clicked, and is never itself selected. */
  click?(target: Own, pointer: Pointer): void;
  /** Edits a draft of the model, or gives the reason why it cannot. */
  remove?(model: Model, target: Own): string | undefined;
}

export interface Handle<Own extends Target> {
  target: Own;
  at: Point;
}

export function nearestHandle<Own extends Target>(handles: Handle<Own>[], { at, pixel }: Pointer): Own | undefined {
  const near = handles.filter((handle) => distance(handle.at, at) <= REACH * pixel);
  return near.sort((a, b) => distance(a.at, at) - distance(b.at, at))[0]?.target;
}
