import type { Box } from '../../../../geometry/plane';
import { boxAround, minus } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import { stepped } from '../../../edits/loops';
import { targetsIn } from '../../parts/gather';
import { moveGroup } from '../../parts/group';
import type { Grip, Moved } from '../../parts/part';
import type { Pointer } from '../../snap';
import { snapLength } from '../../snap';
import type { Editor } from '../editor';
import type { ToolState } from '../tool';

const HINT = 'Shift keeps to one axis, Alt turns snapping off. Escape cancels.';

/** How far the pointer has come. Shift keeps only the larger part. */
function travelled(start: Pointer, pointer: Pointer): Point {
  const [x, y] = minus(pointer.at, start.at);
  if (!pointer.shift) return [x, y];
  return Math.abs(x) > Math.abs(y) ? [x, 0] : [0, y];
}

function gesture(editor: Editor, hint: string, change: Grip['move']): ToolState {
  const before = editor.selection();
  editor.gesture.begin();
  editor.hover(null);
  const state: ToolState = {
    cursor: 'grabbing',
    hint,
    move(pointer) {
      let moved: Moved | undefined;
      editor.gesture.update((draft) => {
        moved = change(draft, pointer) ?? undefined;
      });
      if (moved?.target) editor.select(moved.target);
      return moved?.guides && { ...state, guides: moved.guides };
    },
    up() {
      editor.gesture.commit();
      return 'done';
    },
    cancel() {
      editor.gesture.cancel();
      editor.selectMany(before);
      return undefined;
    },
  };
  return state;
}

export function dragging(editor: Editor, grip: Grip, start: Pointer): ToolState {
  const state = gesture(editor, grip.hint ?? HINT, (draft, pointer) =>
    grip.move(draft, { ...pointer, at: stepped(grip.at, travelled(start, pointer)) }),
  );
  editor.select(grip.target);
  return state;
}

/** The selection moves by whole steps of the grid, so that its parts stay as they were to each other. */
export function draggingGroup(editor: Editor, start: Pointer): ToolState {
  const [model, group] = [editor.model(), editor.selection()];
  return gesture(editor, HINT, (draft, pointer) => {
    const [x, y] = travelled(start, pointer);
    moveGroup(model, draft, group, [snapLength(x, pointer), snapLength(y, pointer)]);
  });
}

/** Selects what a dragged box holds. With Shift it adds to the selection. */
export function marquee(editor: Editor, start: Pointer, before = editor.selection(), box?: Box): ToolState {
  return {
    hint: 'Release to select what lies wholly in the box.',
    marquee: box,
    move({ at }) {
      const dragged = boxAround([start.at, at]);
      editor.selectMany([...(start.shift ? before : []), ...targetsIn(editor.model(), dragged)]);
      return marquee(editor, start, before, dragged);
    },
    up: () => 'done',
    cancel: () => void editor.selectMany(before),
  };
}
