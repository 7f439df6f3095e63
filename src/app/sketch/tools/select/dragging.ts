import { minus } from '../../../../geometry/plane';
import type { Model, Point } from '../../../../model/types';
import { stepped } from '../../../edits/loops';
import { beginGesture, cancelGesture, commitGesture, updateGesture } from '../../../store/document';
import { currentGroup, hover, select, selectMany } from '../../../store/selection';
import { useAim } from '../../parts/aim';
import { moveGroup } from '../../parts/group';
import type { Grip } from '../../parts/part';
import { snapLength } from '../../snap';
import type { Pointer, ToolState } from '../tool';

const HINT = 'Shift keeps to one axis, Alt turns snapping off. Escape cancels.';

/** How far the pointer has come. Shift keeps only the larger part. */
function travelled(start: Pointer, pointer: Pointer): Point {
  const [x, y] = minus(pointer.at, start.at);
  if (!pointer.shift) return [x, y];
  return Math.abs(x) > Math.abs(y) ? [x, 0] : [0, y];
}

function gesture(hint: string, change: (draft: Model, pointer: Pointer) => void): ToolState {
  const before = currentGroup();
  beginGesture();
  hover(null);
  return {
    cursor: 'grabbing',
    hint,
    move: (pointer) => void updateGesture((draft) => change(draft, pointer)),
    up() {
      commitGesture();
      useAim.setState({ snapped: undefined });
      return 'done';
    },
    cancel() {
      cancelGesture();
      useAim.setState({ snapped: undefined });
      selectMany(before);
      return undefined;
    },
  };
}

export function dragging(grip: Grip, start: Pointer): ToolState {
  const state = gesture(grip.hint ?? HINT, (draft, pointer) =>
    grip.move(draft, { ...pointer, at: stepped(grip.at, travelled(start, pointer)) }),
  );
  select(grip.target);
  return state;
}

/** The selection moves by whole steps of the grid, so that its parts stay as they were to each other. */
export function draggingGroup(model: Model, start: Pointer): ToolState {
  const group = currentGroup();
  return gesture(HINT, (draft, pointer) => {
    const [x, y] = travelled(start, pointer);
    moveGroup(model, draft, group, [snapLength(x, pointer), snapLength(y, pointer)]);
  });
}
