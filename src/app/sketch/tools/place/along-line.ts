import type { EdgeReference } from '../../../../geometry/domain-types';
import { distance } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import { edgeUnder, landing } from '../../../placed/landing';
import type { Pointer } from '../../snap';
import type { Editor } from '../editor';
import type { ToolState } from '../tool';
import { type Placing, put, refusedOffPlate, typedPoint } from './placing';

export interface LinePlacing extends Placing<[from: Point, to: Point]> {
  hint: string;
  /** Shift starts the next at the end of the last. */
  chained?: boolean;
  /** What a click on an edge adds. */
  onEdge?: Placing<EdgeReference>['create'];
}

interface Start {
  from: Point;
  press: Point;
  edge?: EdgeReference;
}

/** Ends on a release away from the start, so that both a drag and two clicks draw the line. */
function stretching(editor: Editor, placing: LinePlacing, start: Start, to = start.from): ToolState {
  const [{ kind, noun, chained, onEdge }, { from, press, edge }] = [placing, start];
  return {
    cursor: 'crosshair',
    hint: `Go to the other end of the ${noun}.${chained ? ' Hold Shift to carry on from there.' : ''}`,
    draft: { points: [from, to] },
    entry: typedPoint(editor, (end) => put(editor, placing, [from, end]), from, to),
    move: (pointer) => stretching(editor, placing, start, landing(editor.model(), pointer)),
    up(pointer) {
      const end = landing(editor.model(), pointer);
      if (distance(press, pointer.at) < pointer.radius || distance(from, end) === 0)
        return edge && onEdge && put(editor, { kind, create: onEdge }, edge);
      if (refusedOffPlate(editor, end)) return stretching(editor, placing, { from, press }, end);
      put(editor, placing, [from, end]);
      return chained && pointer.shift ? stretching(editor, placing, { from: end, press: end }) : 'done';
    },
  };
}

export function alongLine(editor: Editor, placing: LinePlacing, tip?: Point): ToolState {
  const edgeAt = (pointer: Pointer): EdgeReference | undefined =>
    placing.onEdge && edgeUnder(editor.model(), pointer)?.edge;
  return {
    cursor: 'crosshair',
    hint: placing.hint,
    draft: { points: tip && [tip] },
    entry: typedPoint(editor, (from) => stretching(editor, placing, { from, press: from })),
    move(pointer) {
      const edge = edgeAt(pointer);
      editor.hover(edge ? { kind: 'edge', ...edge } : null);
      return alongLine(editor, placing, landing(editor.model(), pointer));
    },
    down(pointer) {
      editor.hover(null);
      const from = landing(editor.model(), pointer);
      if (refusedOffPlate(editor, from)) return undefined;
      return stretching(editor, placing, { from, press: pointer.at, edge: edgeAt(pointer) });
    },
    cancel: () => void editor.hover(null),
  };
}
