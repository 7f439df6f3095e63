import { BoxSelect, ChevronLeft, ChevronRight, Copy, Plus, SquareRoundCorner, Trash2 } from 'lucide-react';
import type { Point } from '../../model/types';
import { duplicateHoles } from '../edits/duplicate';
import { pathEdges } from '../edits/loops';
import type { Target } from '../edits/target';
import { sameTarget } from '../edits/target';
import { useTool } from '../sketch/active-tool';
import { useCamera } from '../sketch/camera';
import { pageEditor } from '../sketch/page-editor';
import { roundCorners } from '../sketch/parts/fillet';
import { EVERYWHERE, targetsIn, targetsInOrder } from '../sketch/parts/gather';
import { holesIn, moveGroup, removeGroup } from '../sketch/parts/group';
import { addCorner } from '../sketch/parts/insert';
import { removeTarget } from '../sketch/parts/table';
import { gridStep } from '../sketch/snap';
import { selectTool } from '../sketch/tools/select';
import { currentModel, edit, useDocument } from '../store/document';
import { notify } from '../store/notice';
import { currentUnit } from '../store/preferences';
import { currentGroup, select, selectMany, useSelection } from '../store/selection';
import type { Command } from './command';

const atRest = (): boolean => useTool.getState().tool === selectTool && !useDocument.getState().gestureStart;
const hasSelection = (): boolean => atRest() && currentGroup().length > 0;

/** The selected corners, those of the selected holes, and those between two selected edges. */
export function cornersIn(group: Target[]): { loop: number; index: number }[] {
  const edges = new Set(group.flatMap((each) => (each.kind === 'edge' ? `${each.loop}.${each.edge}` : [])));
  const corners = group.flatMap((target) => {
    if (target.kind === 'vertex') return [{ loop: target.loop, index: target.index }];
    if (target.kind !== 'edge' && target.kind !== 'hole') return [];
    const { loop } = target;
    const own = pathEdges(currentModel(), loop);
    if (target.kind === 'hole') return own.map((_, index) => ({ loop, index }));
    const index = (target.edge + 1) % own.length;
    return edges.has(`${loop}.${index}`) ? [{ loop, index }] : [];
  });
  return [...new Map(corners.map((corner) => [`${corner.loop}.${corner.index}`, corner])).values()];
}

export const selectAllCommand: Command = {
  label: 'Select all',
  icon: BoxSelect,
  shortcuts: ['Mod+A'],
  enabled: atRest,
  run: () => selectMany(targetsIn(currentModel(), EVERYWHERE)),
};

export const deleteCommand: Command = {
  label: 'Delete the selection',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  enabled: hasSelection,
  run: () =>
    currentGroup().length === 1 ? removeTarget(pageEditor, currentGroup()[0]) : removeGroup(pageEditor, currentGroup()),
};

export const duplicateCommand: Command = {
  label: 'Duplicate holes',
  icon: Copy,
  shortcuts: ['Mod+D'],
  enabled: hasSelection,
  run() {
    const model = currentModel();
    const loops = holesIn(model, currentGroup());
    if (loops.length === 0) return notify('Only holes can be duplicated. Click inside one to select it.');
    edit((draft) => duplicateHoles(model, draft, loops, currentUnit('length').size));
    selectMany(loops.map((_, i) => ({ kind: 'hole', loop: (model.holes?.length ?? 0) + i + 1 })));
  },
};

export const filletCommand: Command = {
  label: 'Round the corner',
  icon: SquareRoundCorner,
  shortcuts: ['F'],
  enabled: () => atRest() && cornersIn(currentGroup()).length > 0,
  run() {
    const problem = roundCorners(pageEditor, cornersIn(currentGroup()));
    if (problem) notify(problem);
  },
};

export const insertCommand: Command = {
  label: 'Add a corner to the edge',
  icon: Plus,
  shortcuts: ['I', 'Insert'],
  enabled: () => atRest() && useSelection.getState().selected?.kind === 'edge',
  run() {
    const { selected } = useSelection.getState();
    if (selected?.kind === 'edge') addCorner(pageEditor, selected);
  },
};

function step(by: 1 | -1): void {
  const order = targetsInOrder(currentModel());
  const at = order.findIndex((target) => sameTarget(target, currentGroup().at(-1) ?? null));
  select(order.at((at < 0 && by < 0 ? -1 : at + by) % order.length) ?? null);
}

export const BROWSE_COMMANDS: Command[] = [
  {
    label: 'Select the previous part',
    icon: ChevronLeft,
    shortcuts: ['[', 'PageUp'],
    enabled: atRest,
    run: () => step(-1),
  },
  {
    label: 'Select the next part',
    icon: ChevronRight,
    shortcuts: [']', 'PageDown'],
    enabled: atRest,
    run: () => step(1),
  },
];

const ARROWS: Record<string, Point> = { Left: [-1, 0], Right: [1, 0], Up: [0, 1], Down: [0, -1] };

function nudgeCommand(name: string, [x, y]: Point, steps: number): Command {
  return {
    label: `Nudge ${name.toLowerCase()}${steps > 1 ? ` by ${steps} steps` : ''}`,
    shortcuts: [`${steps > 1 ? 'Shift+' : ''}Arrow${name}`],
    enabled: hasSelection,
    run() {
      const model = currentModel();
      const length = steps * gridStep(useCamera.getState().pixel, currentUnit('length'));
      edit((draft) => moveGroup(model, draft, currentGroup(), [x * length, y * length]));
    },
  };
}

/** Commands on the selection. */
export const EDITING_COMMANDS: Command[] = [
  // In a field, these keys select its text.
  { ...selectAllCommand, enabled: () => atRest() && globalThis.document?.activeElement?.tagName !== 'INPUT' },
  ...BROWSE_COMMANDS,
  deleteCommand,
  duplicateCommand,
  filletCommand,
  insertCommand,
  ...[1, 10].flatMap((steps) => Object.entries(ARROWS).map(([name, arrow]) => nudgeCommand(name, arrow, steps))),
];
