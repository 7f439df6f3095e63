import { distance } from '../../../../geometry/plane';
import type { Model } from '../../../../model/types';
import { pathEdges } from '../../../edits/loops';
import { currentModel } from '../../../store/document';
import { currentGroup, sameTarget, select, type Target, toggleSelected } from '../../../store/selection';
import { addCorner } from '../../parts/insert';
import { partOf } from '../../parts/table';
import { snap } from '../../snap';
import { type Pointer, REACH, type ToolState } from '../tool';
import { dragging, draggingGroup } from './dragging';
import { marquee } from './marquee';

const DOUBLE_CLICK_MILLISECONDS = 400;

let lastClick: { pointer: Pointer; time: number; model: Model } | undefined;

/** Timed here, since a double tap raises no event of its own. */
function isSecondClick(pointer: Pointer): boolean {
  const last = lastClick;
  lastClick = { pointer, time: Date.now(), model: currentModel() };
  return (
    last?.model === lastClick.model &&
    lastClick.time - last.time < DOUBLE_CLICK_MILLISECONDS &&
    distance(last.pointer.at, pointer.at) <= REACH * pointer.pixel
  );
}

/** Whether dragging this takes the whole selection along. */
function carriesGroup(target: Target): boolean {
  const group = currentGroup();
  const touches = (each: Target): boolean => {
    if (!('loop' in each) || !('loop' in target) || each.loop !== target.loop) return false;
    if (each.kind === 'hole') return true;
    if (each.kind !== 'edge') return false;
    const count = pathEdges(currentModel(), each.loop).length;
    return target.kind === 'vertex' ? [each.edge, (each.edge + 1) % count].includes(target.index) : count === 0;
  };
  return group.length > 1 && group.some((each) => sameTarget(each, target) || touches(each));
}

function startDrag(target: Target | null, start: Pointer): ToolState {
  const model = currentModel();
  if (target && carriesGroup(target)) return draggingGroup(model, start);
  const grip = target && partOf(target).grip?.(model, target, start.at, start.pixel);
  return grip ? dragging(grip, start) : marquee(start);
}

function click(target: Target | null, pointer: Pointer): void {
  const twice = isSecondClick(pointer);
  const act = target && partOf(target).click;
  if (pointer.shift) {
    if (target?.kind === 'insert') toggleSelected({ ...target, kind: 'edge' });
    else if (target && !act) toggleSelected(target);
  } else if (act) act(target, pointer);
  else if (twice && (target?.kind === 'edge' || target?.kind === 'control')) addCorner(target, snap(pointer));
  else select(target, pointer.at);
}

/** The button is down, and it is not yet known whether for a click or a drag. */
export function pressing(target: Target | null, start: Pointer): ToolState {
  return {
    move(pointer) {
      // A hand wobbles during a click, and a finger more so.
      if (distance(pointer.at, start.at) <= (REACH / 3) * pointer.pixel) return undefined;
      const state = startDrag(target, start);
      state.move?.(pointer);
      return state;
    },
    up() {
      click(target, start);
      return 'done';
    },
  };
}
