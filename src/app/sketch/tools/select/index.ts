/** At rest, and pressed but not yet known whether for a click or a drag. */

import { MousePointer2 } from 'lucide-react';
import { distance } from '../../../../geometry/plane';
import type { Model } from '../../../../model/types';
import { pathEdges } from '../../../edits/loops';
import type { Target } from '../../../edits/target';
import { sameTarget } from '../../../edits/target';
import { addCorner } from '../../parts/insert';
import { partOf, targetAt } from '../../parts/table';
import type { Pointer } from '../../snap';
import { snap } from '../../snap';
import type { Editor } from '../editor';
import type { Tool, ToolState } from '../tool';
import { dragging, draggingGroup, marquee } from './dragging';

const DOUBLE_CLICK_MILLISECONDS = 400;

/** Double clicks are timed here, since a double tap raises no event of its own. */
interface Click {
  pointer: Pointer;
  time: number;
  model: Model;
}

function isDouble(first: Click | undefined, { pointer, time, model }: Click): boolean {
  const soon = first?.model === model && time - first.time < DOUBLE_CLICK_MILLISECONDS;
  return soon && distance(first.pointer.at, pointer.at) <= pointer.radius;
}

/** Whether dragging this takes the whole selection along. */
function carriesGroup(editor: Editor, target: Target): boolean {
  const group = editor.selection();
  const touches = (each: Target): boolean => {
    if (!('loop' in each) || !('loop' in target) || each.loop !== target.loop) return false;
    if (each.kind === 'hole') return true;
    if (each.kind !== 'edge') return false;
    const count = pathEdges(editor.model(), each.loop).length;
    return target.kind === 'vertex' ? [each.edge, (each.edge + 1) % count].includes(target.index) : count === 0;
  };
  return group.length > 1 && group.some((each) => sameTarget(each, target) || touches(each));
}

function startDrag(editor: Editor, target: Target | null, start: Pointer): ToolState {
  if (target && carriesGroup(editor, target)) return draggingGroup(editor, start);
  const grip = target && partOf(target).grip?.(editor.model(), target, start);
  return grip ? dragging(editor, grip, start) : marquee(editor, start);
}

function toggle(editor: Editor, target: Target): void {
  const others = editor.selection().filter((each) => !sameTarget(each, target));
  editor.selectMany(others.length < editor.selection().length ? others : [...others, target]);
}

function click(editor: Editor, target: Target | null, pointer: Pointer, twice: boolean): void {
  const act = target && partOf(target).click;
  if (pointer.shift) {
    if (target?.kind === 'insert') toggle(editor, { ...target, kind: 'edge' });
    else if (target && !act) toggle(editor, target);
  } else if (act) act(editor, target, pointer);
  else if (twice && (target?.kind === 'edge' || target?.kind === 'control')) addCorner(editor, target, snap(pointer));
  else editor.select(target, pointer.at);
}

function pressing(editor: Editor, start: Pointer, last?: Click): ToolState {
  const target = targetAt(editor, start);
  return {
    move(pointer) {
      // A hand wobbles during a click, and a finger more so.
      if (distance(pointer.at, start.at) <= pointer.radius / 3) return undefined;
      const state = startDrag(editor, target, start);
      return state.move?.(pointer) ?? state;
    },
    up() {
      const own = { pointer: start, time: Date.now(), model: editor.model() };
      click(editor, target, start, isDouble(last, own));
      return idle(editor, own);
    },
  };
}

function idle(editor: Editor, last?: Click): ToolState {
  return {
    move: (pointer) => void editor.hover(targetAt(editor, pointer)),
    down: (pointer) => pressing(editor, pointer, last),
    cancel: () => void editor.select(null),
  };
}

export const selectTool: Tool = { id: 'select', label: 'Select', shortcut: 'V', icon: MousePointer2, start: idle };
