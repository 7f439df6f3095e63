import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { snap } from '../snap';
import { type Pointer, REACH, type ToolState, type Transition } from './tool';

export interface ChainPurpose {
  /** The hint before the first click. */
  invitation: string;
  replacesPlate?: boolean;
  finish(corners: Point[]): void;
}

/** Shift keeps the new edge level or upright. */
function nextCorner(pointer: Pointer, last: Point | undefined): Point {
  const [x, y] = snap(pointer);
  if (!pointer.shift || !last) return [x, y];
  return Math.abs(x - last[0]) > Math.abs(y - last[1]) ? [x, last[1]] : [last[0], y];
}

function hintFor(purpose: ChainPurpose, corners: number): string {
  if (corners === 0) return purpose.invitation;
  if (corners < 3) return 'Click the next corner. Shift keeps the edge square.';
  return 'Click the first corner or press Enter to close.';
}

/** Gathers the corners of a polygon, click by click. */
export function chain(purpose: ChainPurpose, corners: Point[] = [], tip?: Point): ToolState {
  const closable = corners.length >= 3;
  const last = corners.at(-1);
  const near = (pointer: Pointer, corner: Point): boolean => distance(pointer.at, corner) <= REACH * pointer.pixel;

  function close(): Transition {
    if (!closable) return undefined;
    purpose.finish(corners);
    return 'done';
  }

  return {
    cursor: 'crosshair',
    hint: hintFor(purpose, corners.length),
    draft: {
      points: tip ? [...corners, tip] : corners,
      closing: closable && tip === corners[0],
      replacesPlate: purpose.replacesPlate,
    },
    move: (pointer) =>
      chain(purpose, corners, closable && near(pointer, corners[0]) ? corners[0] : nextCorner(pointer, last)),
    down(pointer) {
      const corner = nextCorner(pointer, last);
      // A second click on the last corner is a double click, which also closes.
      if (last && (near(pointer, corners[0]) || distance(corner, last) === 0)) return close();
      return chain(purpose, [...corners, corner]);
    },
    confirm: close,
    stepBack: () => chain(purpose, corners.slice(0, -1), tip),
  };
}
