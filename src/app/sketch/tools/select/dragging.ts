import { beginGesture, cancelGesture, commitGesture, updateGesture } from '../../../store/document';
import { hover, select } from '../../../store/selection';
import type { Grip } from '../../parts/part';
import type { Pointer, ToolState } from '../tool';

export function dragging(grip: Grip, start: Pointer): ToolState {
  beginGesture();
  select(grip.target);
  hover(null);
  return {
    cursor: 'grabbing',
    hint: 'Hold Alt to leave the grid. Escape cancels.',
    move(pointer) {
      const [x, y] = [0, 1].map((axis) => grip.at[axis] + pointer.at[axis] - start.at[axis]);
      updateGesture((model) => grip.move(model, { ...pointer, at: [x, y] }));
      return undefined;
    },
    up() {
      commitGesture();
      return 'done';
    },
    cancel: () => void cancelGesture(),
  };
}
