import type { Model, Point } from '../../../model/types';
import { controlsOf, mapControls, pathEdges } from '../../edits/loops';
import type { Target, TargetOf } from '../../edits/target';
import { snap } from '../snap';
import { bendThrough } from './edge';
import { type Handle, nearestHandle, type Part } from './part';

type Control = TargetOf<'control'>;

/** The points that shape the selected edge. */
export function controlHandles(model: Model, selected: Target | null): Handle<Control>[] {
  if (selected?.kind !== 'edge' && selected?.kind !== 'control') return [];
  const { loop, edge } = selected;
  const points = controlsOf(pathEdges(model, loop)[edge]?.curve);
  return points.map((at, index) => ({ target: { kind: 'control', loop, edge, index }, at }));
}

export function controlAt(model: Model, target: Control): Point | undefined {
  return controlHandles(model, target)[target.index]?.at;
}

export function moveControl(model: Model, { loop, edge, index }: Control, to: Point): void {
  mapControls(pathEdges(model, loop)[edge]?.curve, (point, i) => (i === index ? to : point));
}

export const control: Part<Control> = {
  cursor: 'move',
  find: (model, pointer, selected) => nearestHandle(controlHandles(model, selected), pointer),
  grip(model, target) {
    const { loop, edge } = target;
    const at = controlAt(model, target);
    if (!at) return undefined;
    if (pathEdges(model, loop)[edge].curve?.type === 'arc') {
      return { target: { kind: 'edge', loop, edge }, at, move: (draft, to) => bendThrough(draft, target, to) };
    }
    return { target, at, move: (draft, to) => moveControl(draft, target, snap(to)) };
  },
  remove(model, { loop, edge, index }) {
    const own = pathEdges(model, loop)[edge];
    if (!own?.curve) return undefined;
    if (own.curve.type === 'bezier') own.curve.weights?.splice(index, 1);
    if (controlsOf(own.curve).length === 1) delete own.curve;
    else controlsOf(own.curve).splice(index, 1);
    return undefined;
  },
};
