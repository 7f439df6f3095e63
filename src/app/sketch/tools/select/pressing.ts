import { distance } from '../../../../geometry/plane';
import { currentModel } from '../../../store/document';
import { select, type Target } from '../../../store/selection';
import { partOf } from '../../parts/table';
import type { Pointer, ToolState } from '../tool';
import { dragging } from './dragging';
import { panning } from './panning';

/** A hand wobbles this many pixels during a click. */
const WOBBLE = 3;

/** The button is down, and it is not yet known whether for a click or a drag. */
export function pressing(target: Target | null, start: Pointer): ToolState {
  return {
    move(pointer) {
      if (distance(pointer.at, start.at) <= WOBBLE * pointer.pixel) return undefined;
      const grip = target && partOf(target).grip?.(currentModel(), target);
      const state = grip ? dragging(grip, start) : panning(start);
      state.move?.(pointer);
      return state;
    },
    up() {
      select(target, start.at);
      return 'done';
    },
  };
}
